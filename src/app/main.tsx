import './styles/theme.css';
import './styles/controls.css';
import './styles/print.css';
import { createRoot } from 'react-dom/client';
import { App } from './shell/App.tsx';
import { start } from './shell/reactions.ts';

start();
createRoot(document.getElementById('root')!).render(<App />);
