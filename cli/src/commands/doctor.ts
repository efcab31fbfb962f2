import { loadConfig } from '../config/parse.ts';
import { runDoctor } from '../doctor/run.ts';

interface DoctorFlags {
  config: string;
  account?: string;
  report?: string;
  port?: number;
}

export async function doctor({ config: path, account, report, port }: DoctorFlags): Promise<void> {
  const config = await loadConfig(path);
  const works = await runDoctor(
    { ...config, listen: { ...config.listen, port: port ?? config.listen.port } },
    { accountId: account, reportPath: report, output: process.stdout },
  );
  process.exitCode = works ? 0 : 1;
}
