// Which slots other tabs show and change. A Web Lock is seen even while its tab is frozen. Plain
// http has no Web Locks, so there the tabs are asked by broadcast. An answer that comes too late
// loses no work,
// because every write is a compare and swap.
import { newSlot } from './document';

interface Message {
  kind: 'changed' | 'question' | 'open';
  slot: string;
}

/** An idle tab answers within milliseconds. Only a network's first save and Delete wait so long. */
const ANSWER_MS = 300;

const THIS_TAB = newSlot();

let channel: BroadcastChannel | undefined;
let openSlot: string | undefined;
let releaseLock = (): void => {};

function send(message: Message): void {
  channel?.postMessage(message);
}

/** `onChange` runs when another tab writes or deletes the slot that this one shows. */
export function listenToOtherTabs(onChange: () => void): void {
  channel = new BroadcastChannel('ecm-studio');
  channel.onmessage = ({ data: { kind, slot } }: MessageEvent<Message>) => {
    if (slot !== openSlot) return;
    if (kind === 'question') send({ kind: 'open', slot });
    if (kind === 'changed') onChange();
  };
}

export function announceChange(slot: string): void {
  send({ kind: 'changed', slot });
}

/** Lets other tabs know that this one shows `slot`, and no longer the one before. */
export function announceOpen(slot: string): void {
  if (slot === openSlot) return;
  openSlot = slot;
  releaseLock();
  const held = new Promise<void>((resolve) => (releaseLock = resolve));
  navigator.locks?.request(`ecm-studio:${slot}:${THIS_TAB}`, () => held).catch(() => undefined);
}

function askOtherTabs(slot: string): Promise<boolean> {
  return new Promise((resolve) => {
    const answer = (isOpen: boolean): void => {
      channel?.removeEventListener('message', listen);
      resolve(isOpen);
    };
    const listen = ({ data }: MessageEvent<Message>): void => {
      if (data.kind === 'open' && data.slot === slot) answer(true);
    };
    channel?.addEventListener('message', listen);
    send({ kind: 'question', slot });
    setTimeout(answer, ANSWER_MS, false);
  });
}

export async function isOpenElsewhere(slot: string): Promise<boolean> {
  const locks = await navigator.locks?.query().catch(() => undefined);
  if (!locks?.held) return askOtherTabs(slot);
  return locks.held.some(({ name = '' }) => {
    const [, lockedSlot, tab] = name.split(':');
    return lockedSlot === slot && tab !== THIS_TAB;
  });
}
