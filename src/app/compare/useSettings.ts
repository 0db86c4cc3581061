import { useState } from 'react';
import { readFamilySettings, writeFamilySettings, type FamilySettings } from '../../game/family-settings.ts';
import { powersOfTwo } from '../../strategies/powers-of-two.ts';
import { recall, store } from '../state/storage.ts';

const DEFAULTS: FamilySettings = { texts: {}, sum: 30, strategy: powersOfTwo.name };

/** For a browser that stores nothing, so that a visit to Play still loses nothing. */
let latest = DEFAULTS;

function keep(settings: FamilySettings): FamilySettings {
  latest = settings;
  store('families', writeFamilySettings(settings));
  return settings;
}

export function useSettings(): [FamilySettings, (changes: Partial<FamilySettings>) => void] {
  const [settings, setSettings] = useState(() => recall('families', readFamilySettings) ?? latest);
  return [settings, (changes) => setSettings(keep({ ...settings, ...changes }))];
}
