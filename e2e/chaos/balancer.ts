import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';

/** A TCP load balancer with no health checks. It passes over only a port that refuses. */
export async function startBalancer(ports: number[]) {
  const sockets = new Set<Socket>();
  let turn = 0;

  function pass(client: Socket, [port, ...others]: number[]) {
    if (port === undefined || client.destroyed) return void client.destroy();
    const server = connect(port, '127.0.0.1');
    const tryNext = () => pass(client, others);
    client.once('close', () => server.destroy());
    server.once('error', tryNext).once('connect', () => {
      server.off('error', tryNext).on('error', () => client.destroy());
      client.pipe(server).pipe(client);
    });
  }

  const front = createServer((client) => {
    sockets.add(client.on('error', () => {}).once('close', () => sockets.delete(client)));
    const first = turn++ % ports.length;
    pass(client, [...ports.slice(first), ...ports.slice(0, first)]);
  });
  await once(front.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(front.address() as AddressInfo).port}`,
    close() {
      front.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}
