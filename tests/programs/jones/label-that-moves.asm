      W THERE
      . = . + GAP
THERE: B 0 //~ error: THERE was 2 in the first pass, but is 5 in the second
GAP = 3
