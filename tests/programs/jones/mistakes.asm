COUNT = 1
      B CONT //~ error: CONT is never defined. Did you mean COUNT?
      B 256 //~ error: 256 does not fit in a byte
      W EARLY //~ error: EARLY is defined further down by another forward reference
EARLY = LATER
LATER: B 1 / (COUNT - 1) //~ error: divides 1 by zero
LATER = 2 //~ error: LATER is a label
      . = -1 //~ error: The location counter cannot be -1
      LOOP
      ENDLOOP //~ error: ends where a value should follow
      JUMP 4 //~ error: JUMP is not B, W or a macro
      LOOP //~ error: This LOOP has no ENDLOOP
