import { goTo, step, trace } from "../../../model/session/session";
import {
  breakpoints,
  stride,
  toggleBreakpoint,
  update,
  variants,
} from "../../../model/workspace/workspace";
import { createStepper } from "../../../stepper/stepper";
import { EXPAND_STAGE } from "./stage";

/** Steps through the open program's expansion. Its step and settings are the workspace's. */
export const expansionStepper = createStepper({
  stage: EXPAND_STAGE,
  trace,
  step,
  goTo,
  settings: {
    stride,
    setStride: (chosen) => update({ stride: chosen }),
    breakpoints,
    toggleBreakpoint,
    variants,
    chooseVariant: (role, id) => update({ variants: { ...variants.peek(), [role]: id } }),
  },
});
