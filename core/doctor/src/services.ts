import { VendorHttp } from '@sightline/base';
import type { Account, Platform } from '@sightline/platform';
import {
  AccountServices,
  type AccountConfig,
  type Login,
  type LoginRules,
  type Progress,
  type AnyVendor,
} from '@sightline/vendor';
import { DoctorLogin, type ServerState } from './doctor-login.ts';
import { ObservingReader } from './shapes/reader.ts';
import { WaitingBudget } from './waiting-budget.ts';

export interface DoctorTarget {
  vendor: AnyVendor;
  config: AccountConfig;
  /** A platform on doctor's own embedded Redis. Whatever the vendor's code stores goes here. */
  scratch: Platform;
  /**
   * The server's platform, for its budget and stored tokens. Null when its Redis cannot be reached.
   */
  server: Platform | null;
  serverState: ServerState;
  progress: Progress;
}

/** An account's services, changed so that the vendor's own code can run beside a server. */
export class DoctorServices extends AccountServices {
  override readonly budget: WaitingBudget;
  override readonly http: VendorHttp;
  override readonly wire: ObservingReader;
  readonly #target: DoctorTarget;

  constructor(target: DoctorTarget, account: Account) {
    const { vendor, config, scratch, server, progress } = target;
    // Not embedded, so that doctor's own tokens never get into the data folder.
    super({ ...scratch, isEmbedded: false }, account, vendor, config);
    const { limits } = scratch.settings;
    const common = { ...scratch, accountId: config.id, vendorTitle: vendor.title };
    const { store } = server ?? scratch;
    const rules = vendor.budgetOf(config);

    this.#target = target;
    this.budget = new WaitingBudget(
      { ...common, store, rules, callerShare: limits.callerQuotaShare },
      progress,
    );
    const serverUrl = vendor.identityOf?.(config).serverUrl;
    this.http = new VendorHttp({
      ...common,
      account: config,
      serverUrl,
      budget: this.budget,
      limits,
    });
    this.wire = new ObservingReader(common);
  }

  override login<Token>(rules: LoginRules<Token>): Login<Token> {
    const { server, serverState, progress } = this.#target;
    const isMain = (rules.name ?? 'login') === 'login';
    const login = new DoctorLogin({
      accountId: this.accountId,
      clock: this.clock,
      rules,
      server,
      serverState,
      // A further token is obtained with the main one, and says nothing about the credentials.
      report(verdict) {
        if (isMain) progress.found({ title: 'Login', ...verdict });
      },
    });
    return super.login({
      ...rules,
      name: `doctor-${rules.name ?? 'login'}`,
      obtain: (rejected) => login.obtain(rejected),
    });
  }
}
