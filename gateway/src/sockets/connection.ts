import type { Duplex } from 'node:stream';
import { CloseCode, makeServer, MessageType, parseMessage, type Message } from 'graphql-ws';
import type { WebSocket } from 'ws';
import type { Authenticate } from './admission.ts';
import { closeWithReason, SERVER_FAULT } from './close-codes.ts';
import { FrameWriter } from './frame-writer.ts';
import { SocketOperations, type OperationParts } from './operations.ts';

interface Client {
  socket: WebSocket;
  writer: FrameWriter;
  authenticate: Authenticate;
  /** Known once `connection_init` has been accepted. */
  operations: SocketOperations | null;
}

type Handle = (text: string) => Promise<void>;

const MAX_UNREAD_BYTES = 16 * 1024 * 1024;

function readMessage(text: string): Message | null {
  try {
    return parseMessage(text);
  } catch {
    return null;
  }
}

/** graphql-ws gets the rest: `connection_init`, pings, and messages that are broken or come too early. */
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
): (socket: WebSocket, wire: Duplex, authenticate: Authenticate) => void {
  const server = makeServer<Record<string, unknown> | undefined, Client>({
    async onConnect({ extra: client, connectionParams }) {
      const session = await client.authenticate(client.socket, connectionParams);
      client.operations = session && new SocketOperations(parts, client.writer, session);
      return session !== null;
    },
  });

  return (socket, wire, authenticate) => {
    const writer = new FrameWriter(socket, wire);
    const client: Client = { socket, writer, authenticate, operations: null };
    function receive(data: Buffer, handleRest: Handle): void {
      if (socket.readyState !== socket.OPEN) return;
      // It keeps asking, and reads no answers.
      if (writer.unsentBytes > MAX_UNREAD_BYTES) return socket.terminate();
      route(client, data.toString(), handleRest).catch((error: unknown) => {
        parts.platform.logger.warn({ error }, 'A WebSocket message could not be handled');
        socket.close(SERVER_FAULT, 'The message could not be handled');
      });
    }
    const onClosed = server.opened(
      {
        protocol: socket.protocol,
        send: (message) => writer.send(message),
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
