import { loadConfig, withPort } from '../config/parse.ts';
import { runDoctor } from '../doctor/run.ts';

export interface DoctorFlags {
  config: string;
  account?: string;
  report?: string;
  port?: number;
}

export async function doctor(flags: DoctorFlags): Promise<void> {
  const config = withPort(await loadConfig(flags.config), flags.port);
  const options = { accountId: flags.account, reportPath: flags.report, output: process.stdout };
  const works = await runDoctor(config, options);
  process.exitCode = works ? 0 : 1;
}
