import { AccountServices } from '../account/services.ts';
import { VendorHttp } from '../calls/http.ts';
import type { Account, Platform } from '../platform.ts';
import type { Login, LoginRules } from '../tokens/login.ts';
import type { AccountConfig } from '../vendor/config.ts';
import type { VendorDefinition } from '../vendor/contract.ts';
import { GuestLogin, type ServerState, type Uninterrupted } from './guest-login.ts';
import { PatientBudget } from './patient-budget.ts';
import type { Progress } from './plan.ts';
import { ObservingReader } from './shapes/reader.ts';

export interface Patient {
  vendor: VendorDefinition;
  config: AccountConfig;
  /** On an embedded Redis of doctor's own. It takes all that the vendor's code stores. */
  scratch: Platform;
  /** Has the budget and the stored tokens. Null when its Redis cannot be reached. */
  server: Platform | null;
  serverState: ServerState;
  progress: Progress;
  uninterrupted: Uninterrupted;
}

/** An account's services, changed so that the vendor's own code can run beside a server. */
export class DoctorServices extends AccountServices {
  override readonly budget: PatientBudget;
  override readonly http: VendorHttp;
  override readonly wire: ObservingReader;
  readonly #patient: Patient;

  constructor(patient: Patient, account: Account) {
    const { vendor, config, scratch, server, progress } = patient;
    // Not embedded, so that doctor's own tokens never get into the data folder.
    super({ ...scratch, isEmbedded: false }, account, vendor, config);
    const { limits } = scratch.settings;
    const common = { ...scratch, accountId: config.id, vendorTitle: vendor.title };
    const { store } = server ?? scratch;
    const rules = vendor.budgetOf(config);

    this.#patient = patient;
    this.budget = new PatientBudget(
      { ...common, store, rules, callerShare: limits.callerQuotaShare },
      progress,
    );
    this.http = new VendorHttp({ ...common, account: config, budget: this.budget, limits });
    this.wire = new ObservingReader(common);
  }

  override login<Token>(rules: LoginRules<Token>): Login<Token> {
    const { server, serverState, progress, uninterrupted } = this.#patient;
    const isMain = (rules.name ?? 'login') === 'login';
    const guest = new GuestLogin({
      accountId: this.accountId,
      clock: this.clock,
      rules,
      server,
      serverState,
      uninterrupted,
      // A further token is obtained with the main one, and says nothing about the credentials.
      tell(verdict) {
        if (isMain) progress.found({ title: 'Login', ...verdict });
      },
    });
    return super.login({
      ...rules,
      name: `doctor-${rules.name ?? 'login'}`,
      obtain: (rejected) => guest.obtain(rejected),
    });
  }
}
