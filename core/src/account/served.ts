import type { BudgetRules } from '../calls/budget.ts';
import type { Account, Platform } from '../platform.ts';
import type { VendorConnection } from '../vendor/contract.ts';
import type { AccountServices } from './services.ts';

/** An account whose vendor's subgraph runs in this process. */
export interface ServedAccount<Connection extends VendorConnection = VendorConnection> {
  platform: Platform;
  account: Account;
  budgetRules: BudgetRules;
  services: AccountServices;
  connection: Connection;
}
