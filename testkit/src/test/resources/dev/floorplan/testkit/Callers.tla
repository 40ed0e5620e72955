---- MODULE Callers ----
EXTENDS DeskNode
VARIABLE desk

Events ==
  {Desk_From_callers(caller, New_Ask([sender |-> caller])) : caller \in 1..4}
    \cup {Desk_From_callers(1, New_Done(<<>>))} \cup Desk_Expiries(desk)

Init == desk = Desk_Init
Next == \E event \in Events : desk' = Desk_Step("desk", Desk_Config(<<>>), desk, event).state
====
