/** A client's socket, as the dialects see it. */
export interface Member {
  id: string;
  send(event: string, ...args: unknown[]): void;
}

/** Who is in which device's room, the cameras aside. A socket has one room at most. */
export class Rooms {
  readonly #seats = new Map<Member, { deviceId: string; asCamera: boolean }>();

  enter(member: Member, deviceId: string, { asCamera = false } = {}): void {
    this.#seats.set(member, { deviceId, asCamera });
  }

  leave(member: Member): void {
    this.#seats.delete(member);
  }

  roomOf(member: Member): string | undefined {
    return this.#seats.get(member)?.deviceId;
  }

  membersOf(deviceId: string): Member[] {
    return [...this.#seats.keys()].filter((member) => this.roomOf(member) === deviceId);
  }

  /** Whether a client has registered itself in the camera's place. */
  isTakenOver(deviceId: string): boolean {
    return [...this.#seats.values()].some((seat) => seat.deviceId === deviceId && seat.asCamera);
  }

  broadcast(deviceId: string, event: string, ...args: unknown[]): void {
    for (const member of this.membersOf(deviceId)) member.send(event, ...args);
  }
}
