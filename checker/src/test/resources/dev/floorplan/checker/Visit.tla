---- MODULE Visit ----
EXTENDS GuestNode, PorterNode
VARIABLES guest, porter, up, down
vars == <<guest, porter, up, down>>

Messages(result) == [i \in DOMAIN Fp_Sent(result) |-> Fp_Sent(result)[i].message]

AtGuest(g, event, link) == \E result \in {Guest_Step(<<"guest", g>>, Guest_Config(<<>>), guest[g], event)} :
  /\ guest' = [guest EXCEPT ![g] = result.state]
  /\ up' = [up EXCEPT ![g] = @ \o Messages(result)]
  /\ down' = link
  /\ UNCHANGED porter

Knocks(g) == guest[g].Visitor.state = "Outside" /\ AtGuest(g, Guest_Input_Visit, down)
Enters(g) == down[g] # <<>> /\ AtGuest(g, Guest_From_door(Head(down[g])), [down EXCEPT ![g] = Tail(@)])

Answers(g) ==
  /\ up[g] # <<>>
  /\ \E result \in {Porter_Step("porter", Porter_Config(<<>>), porter, Porter_From_guests(g, Head(up[g])))} :
       porter' = result.state /\ down' = [down EXCEPT ![g] = @ \o Messages(result)]
  /\ up' = [up EXCEPT ![g] = Tail(@)]
  /\ UNCHANGED guest

Init == guest = <<Guest_Init, Guest_Init>> /\ porter = Porter_Init /\ up = << <<>>, <<>> >> /\ down = up
Next == \E g \in 1..2 : Knocks(g) \/ Enters(g) \/ Answers(g)
Spec == Init /\ [][Next]_vars /\ WF_vars(Next)

In(state) == {g \in 1..2 : guest[g].Visitor.state = state}

\* At most one guest is inside.
\* @witness In("Inside") # {} /\ In("Waiting") # {}
OneInside == Cardinality(In("Inside")) <= 1

(* The first guest never gets in. *)
FirstStaysOut == 1 \notin In("Inside")

\* Someone gets in.
SomeoneEnters == <>(In("Inside") # {})

\* Both get in.
BothEnter == <>(In("Inside") = 1..2)

Alike == {<<guest[g], up[g], down[g]>> : g \in 1..2}
====
