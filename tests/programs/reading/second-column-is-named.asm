Source Text //~ note: read as a title
pad macro n
  db n
  endm
  pad 1
  db 2            two: db 3 //~ warning: two: looks like the start of a second column
  mov ax,         es: [bx]
