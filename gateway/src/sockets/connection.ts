import type { Duplex } from 'node:stream';
import { CloseCode, makeServer, MessageType, parseMessage, type Message } from 'graphql-ws';
import type { WebSocket } from 'ws';
import type { Greet } from './admission.ts';
import { closeWithReason, SERVER_FAULT } from './close-codes.ts';
import { SocketOperations, type OperationParts } from './operations.ts';
import { Outlet } from './outlet.ts';

interface Client {
  socket: WebSocket;
  outlet: Outlet;
  greet: Greet;
  /** Known once `connection_init` has been accepted. */
  operations: SocketOperations | null;
}

type Handle = (text: string) => Promise<void>;

const MOST_UNREAD_BYTES = 16 * 1024 * 1024;

function readMessage(text: string): Message | null {
  try {
    return parseMessage(text);
  } catch {
    return null;
  }
}

/** graphql-ws gets the rest: the greeting, pings, and messages that are broken or come too early. */
async function route(
  { socket, operations }: Client,
  text: string,
  handleRest: Handle,
): Promise<void> {
  if (!operations) return handleRest(text);
  const message = readMessage(text);
  if (message?.type === MessageType.Complete) return operations.stop(message.id);
  if (message?.type !== MessageType.Subscribe) return handleRest(text);

  const { id, payload } = message;
  if (!operations.has(id)) return operations.start(id, payload);
  closeWithReason(socket, CloseCode.SubscriberAlreadyExists, `Subscriber for ${id} already exists`);
}

/** Returns the function that speaks graphql-ws on a socket that has been accepted. */
export function createProtocol(
  parts: OperationParts,
): (socket: WebSocket, wire: Duplex, greet: Greet) => void {
  const server = makeServer<Record<string, unknown> | undefined, Client>({
    async onConnect({ extra: client, connectionParams }) {
      const guest = await client.greet(client.socket, connectionParams);
      client.operations = guest && new SocketOperations(parts, client.outlet, guest);
      return guest !== null;
    },
  });

  return (socket, wire, greet) => {
    const outlet = new Outlet(socket, wire);
    const client: Client = { socket, outlet, greet, operations: null };
    function receive(data: Buffer, handleRest: Handle): void {
      if (socket.readyState !== socket.OPEN) return;
      // It keeps asking, and reads no answers.
      if (outlet.unsentBytes > MOST_UNREAD_BYTES) return socket.terminate();
      route(client, data.toString(), handleRest).catch((error: unknown) => {
        parts.platform.logger.warn({ error }, 'A WebSocket message could not be handled');
        socket.close(SERVER_FAULT, 'The message could not be handled');
      });
    }
    const onClosed = server.opened(
      {
        protocol: socket.protocol,
        send: (message) => outlet.send(message),
        close: (code, reason) => closeWithReason(socket, code, reason),
        onMessage: (handle) => void socket.on('message', (data: Buffer) => receive(data, handle)),
      },
      client,
    );
    socket.once('close', (code, reason) => {
      void onClosed(code, reason.toString());
      client.operations?.stopAll();
    });
  };
}
