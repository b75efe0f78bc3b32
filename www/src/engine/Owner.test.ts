import { effect, signal } from "@preact/signals";
import { expect, test, vi } from "vitest";
import { Owner } from "./Owner";
import { Slot } from "./Slot";

const newRoot = (): Owner => new Owner((handle) => handle.free());
const newHandle = () => ({ free: vi.fn() });

test("releasing an owner frees what lies below it once, and nothing beside it", () => {
  const root = newRoot();
  const [one, other] = [root.child(), root.child()];
  const handles = [one, one.child(), other].map((owner) => owner.own(newHandle()));
  const frees = (): number[] => handles.map(({ free }) => free.mock.calls.length);
  one.release();
  one.release();
  expect(frees()).toEqual([1, 1, 0]);
  root.release();
  expect(frees()).toEqual([1, 1, 1]);
});

test("what is given to a released owner does not leak", () => {
  const root = newRoot();
  root.release();
  expect(root.own(newHandle()).free).toHaveBeenCalledOnce();
  expect(root.child().own(newHandle()).free).toHaveBeenCalledOnce();
});

test("a slot releases what it replaces, but not what was taken from it", () => {
  const root = newRoot();
  const [first, second] = [{ owner: root.child() }, { owner: root.child() }];
  const slot = new Slot<{ owner: Owner }>();
  slot.put(first);
  slot.put(second);
  expect(slot.take()).toBe(second);
  expect([first.owner.isReleased, second.owner.isReleased]).toEqual([true, false]);
});

test("a slot's readers never see something released", () => {
  const root = newRoot();
  const slot = new Slot<{ owner: Owner }>();
  const seen: (boolean | undefined)[] = [];
  slot.put({ owner: root.child() });
  effect(() => void seen.push(slot.value?.owner.isReleased));
  slot.put({ owner: root.child() });
  root.releaseChildren();
  expect(seen).toEqual([false, false, undefined]);
});

test("a derived handle goes when it is made again, and with its source though nobody reads it", () => {
  const slot = new Slot<{ owner: Owner }>();
  const setting = signal(1);
  const derived = slot.derive((_, owner) => owner.own({ ...newHandle(), for: setting.value }));
  slot.put({ owner: newRoot() });
  const first = derived.value;
  setting.value = 2;
  const second = derived.value;
  expect(first?.free).toHaveBeenCalledOnce();
  expect(second?.free).not.toHaveBeenCalled();
  slot.put(undefined);
  expect(second?.free).toHaveBeenCalledOnce();
  expect(derived.value).toBeUndefined();
});
