import { readFileSync } from 'node:fs';

export const USER = { username: 'sightline', password: 'the-password-of-redis' };

const page = readFileSync(new URL('../../docs/redis.md', import.meta.url), 'utf8');
const [forAll = '', forCluster = ''] = [
  ...page.matchAll(/^ACL SETUSER sightline ([^`]+?)\n```/gm),
].map(([, rules = '']) => rules.replace('>PASSWORD', `>${USER.password}`));

/** The ACL rules that docs/redis.md gives, word by word. */
export const LEAST_RIGHTS = forAll.split(/\s+/);
export const LEAST_CLUSTER_RIGHTS = [...LEAST_RIGHTS, ...forCluster.split(/\s+/)];
