---- MODULE Pouring ----
EXTENDS TankNode
VARIABLE tank
Spec == tank = Tank_Init /\ [][tank' = Tank_Step("tank", Tank_Config(<<>>), tank, Tank_Input_Pour).state]_tank
====
