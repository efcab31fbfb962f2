// These tests mostly wait for leases and failovers. They share a file so that they run together.
import { vi } from 'vitest';
import '../chaos/short.ts';
import './outage.ts';
import './ownership.ts';
import './sentinel.ts';

vi.setConfig({ maxConcurrency: 10 });
