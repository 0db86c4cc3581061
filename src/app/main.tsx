import './styles/theme.css';
import './styles/controls.css';
import { createRoot } from 'react-dom/client';
import { App } from './shell/App.tsx';
import { followAddress } from './state/address.ts';
import { followPar } from './state/par.ts';
import { followProgress } from './state/progress.ts';
import { followTheme } from './state/theme.ts';
import { followVerdict } from './state/verdict.ts';

followTheme();
followAddress();
followPar();
followVerdict();
followProgress();
createRoot(document.getElementById('root')!).render(<App />);
