QUIT    MACRO   --
--      RSUB    —
–       MEND    --
--      QUIT    –
--- expands to
        RSUB
