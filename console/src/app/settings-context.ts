import { createContext } from 'react';
import type { ConsoleSettings } from '../api/settings.ts';

export const SettingsContext = createContext<ConsoleSettings>({});
