import { Failure, found } from '../assumed/failures.ts';
import { loginData } from '../assumed/replies.ts';
import type { Call, Handlers } from '../call.ts';
import { envelope } from '../documented/replies.ts';
import { fleetDelegate, login, tokenSwitch } from '../documented/requests.ts';
import type { Shape } from '../documented/values.ts';
import type { Portal } from '../documented/vocabulary.ts';

async function logIn(call: Call, portal: Portal): Promise<Shape> {
  const { sessions, fleets, faults } = call.cloud;
  const { email, password } = call.json(login);
  const user = sessions.users[portal];
  const refused = faults.strikes('refuse-login', call.request.url.pathname);
  if (refused || email !== user.email || password !== user.password) {
    throw new Failure('badLogin', 'The email or password is incorrect.');
  }
  if (portal === 'master') return envelope({ data: loginData(await sessions.issue('master')) });

  // Assumed: beside the list of fleets comes a token for the first.
  const choices = fleets.all.length > 1 ? fleets.all : undefined;
  return envelope({ data: loginData(await sessions.issue(fleets.first), choices) });
}

function logOut({ cloud, request }: Call): Shape {
  const session = cloud.sessions.find(request.headers.authorization);
  if (session) cloud.sessions.revoke(session);
  return envelope();
}

async function switchFleet(call: Call): Promise<Shape> {
  const { sessions, fleets } = call.cloud;
  const { fleet_id: fleetId } = await call.form(tokenSwitch);
  // Assumed: a delegated token stays with its fleet.
  if (call.session.delegated) throw new Failure('forbidden', 'A delegated token cannot switch.');
  const fleet = fleets.withId(Number(fleetId));
  // An unknown fleet is a success too, with the list and no token.
  if (fleet) sessions.revoke(call.session);
  return envelope({ data: loginData(fleet && (await sessions.issue(fleet)), fleets.all) });
}

async function delegate(call: Call): Promise<Shape> {
  const { fleet_id: fleetId, expire_at: lifetimeSeconds } = await call.form(fleetDelegate);
  const fleet = found(call.cloud.fleets.withId(fleetId), 'Fleet');
  return envelope({ token: await call.cloud.sessions.issue(fleet, lifetimeSeconds * 1000) });
}

export const authHandlers: Handlers = {
  'POST /V2/auth': (call) => logIn(call, 'fleet'),
  'POST /portal/V1/auth': (call) => logIn(call, 'master'),
  'GET /logout': logOut,
  'GET /portal/V1/logout': logOut,
  'POST /V2/auth/token-switch': switchFleet,
  'POST /portal/V1/auth/fleet-delegate': delegate,
};
