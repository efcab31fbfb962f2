import { Refusal } from '../status.ts';
import { md5 } from '../world/ids.ts';
import type { Operations } from './operation.ts';

export const LOGIN = 'user/apiLogin';

export const loginOperations: Operations = {
  [LOGIN]: {
    run({ sessions, faults }, parameters, response) {
      const [username, password] = [parameters.text('username'), parameters.text('password')];
      const right = username === sessions.username && password === md5(sessions.password);
      if (!right || faults.strikes('refuse-login', `/vss/${LOGIN}.action`)) {
        throw new Refusal('wrongPassword');
      }
      const { token, pid, cookie } = sessions.open();
      response.setHeader('set-cookie', `JSESSIONID=${cookie}; Path=/vss; HttpOnly`);
      return { token, pid };
    },
  },

  'user/apiLogout': {
    run({ sessions }, parameters) {
      if (parameters.text('username') !== sessions.username) throw new Refusal('noAccount');
      sessions.end(parameters.text('token'));
    },
  },
};
