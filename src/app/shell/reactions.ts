// Everything that happens because something else changed. No store subscribes to another anywhere else.
import { onIdleFailure } from '../engine/lanes.ts';
import { stopPresenting } from '../present/presenter.ts';
import { firstPicture } from '../shared/first-picture.ts';
import { openChangedAddress, openFirstAddress, writeAddress } from '../state/address.ts';
import { followPosition, recallAttempts } from '../state/attempts.ts';
import { useGame } from '../state/game.ts';
import { clearHint } from '../state/hints.ts';
import { warn } from '../state/notices.ts';
import { onParChange, seekPar } from '../state/par.ts';
import { usePlace, useScreen } from '../state/place.ts';
import { leaveProof } from '../state/proof.ts';
import { awardIfWon, mergeStars } from '../state/progress.ts';
import { seekRecovery } from '../state/solving.ts';
import { storageName } from '../state/storage.ts';
import { dropStaleRun } from '../state/strategist.ts';
import { rememberPlace, useTalk } from '../state/talk.ts';
import { applyTheme, systemTheme } from '../state/theme.ts';
import { useVerification, verifyTower } from '../state/verification.ts';
import { fitPicturesToPaper } from './print.ts';

/** The stores react to each other. */
function connectStores(): void {
  useGame.subscribe(({ position, at }, before) => {
    if (position === before.position && at === before.at) return;
    if (position !== before.position) followPosition(before.position);
    clearHint();
    dropStaleRun();
    if (position.alpha !== before.position.alpha) seekRecovery();
    leaveProof();
    seekPar();
    verifyTower();
  });
  for (const store of [useGame, usePlace]) store.subscribe(rememberPlace);
  useVerification.subscribe(awardIfWon);
  onParChange(awardIfWon);
  onIdleFailure(warn);
}

/** The stores and the browser react to each other. */
function connectBrowser(): void {
  useGame.subscribe(({ position, at }, before) => {
    if (position !== before.position || at !== before.at) writeAddress();
  });
  for (const store of [usePlace, useScreen, useTalk]) store.subscribe(writeAddress);
  addEventListener('popstate', openChangedAddress);
  addEventListener('storage', ({ key }) => {
    if (key === storageName('progress')) mergeStars();
    if (key === storageName('attempts')) recallAttempts();
  });
  addEventListener('beforeprint', fitPicturesToPaper);
  systemTheme().addEventListener('change', applyTheme);
  document.addEventListener('fullscreenchange', () => document.fullscreenElement || stopPresenting());
}

export function start(): void {
  // Before anything reacts, so that no worker starts ahead of the first picture.
  openFirstAddress();
  applyTheme();
  mergeStars();
  recallAttempts();
  connectStores();
  connectBrowser();
  verifyTower();
  followPosition(useGame.getState().position);
  void firstPicture.then(seekPar);
}
