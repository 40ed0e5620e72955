---- MODULE Acks ----
\* The controlling function sends one Floor Idle that asks for a Floor Ack. Participants answer if they are asked, or
\* leave. Nothing is lost.
EXTENDS NonControllingNode
CONSTANT Participants
VARIABLES
    function,  \* the non-controlling function
    sent,      \* whether the Floor Idle has been sent
    asked,     \* the participants that owe an answer
    acks       \* how many Floor Acks have gone up
vars == <<function, sent, asked, acks>>

Config == NonControlling_Config([ssrc |-> 9, ackPolicy |-> "All"])

Take(event, excused) ==
    \E result \in {NonControlling_Step("function", Config, function, event)} :
        LET out == Fp_Sent(result)
            To(port) == {i \in DOMAIN out : out[i].port = port}
        IN /\ function' = result.state
           /\ asked' = (asked \ excused) \cup {out[i].peer : i \in {j \in To("participants") : out[j].message.ackRequired}}
           /\ acks' = acks + Cardinality(To("controlling"))

Announce ==
    /\ ~sent /\ sent' = TRUE
    /\ Take(NonControlling_From_controlling(New_FloorIdle([ackRequired |-> TRUE])), {})

Answer(p) ==
    /\ p \in asked /\ UNCHANGED sent
    /\ Take(NonControlling_From_participants(p, New_FloorAck([ssrc |-> p, acknowledged |-> "FloorIdle"])), {p})

Leave(p) ==
    /\ p \in asked /\ UNCHANGED sent
    /\ Take(NonControlling_Input_Leave([participant |-> p]), {p})

Joins == [p \in 1..Participants |-> NonControlling_Input_Join([participant |-> p])]

Init ==
    /\ function = NonControlling_After("function", Config, NonControlling_Init, Joins)
    /\ sent = FALSE /\ asked = {} /\ acks = 0
Next == Announce \/ \E p \in 1..Participants : Answer(p) \/ Leave(p)
Spec == Init /\ [][Next]_vars

\* At most one Floor Ack goes up for one Floor Idle.
\* @witness acks = 1
AtMostOneAck == acks <= 1

\* Once nobody owes an answer, the Floor Ack has gone up.
\* @witness sent /\ asked = {}
AckGoesUp == sent /\ asked = {} => acks >= 1
====
