---- MODULE RequestLife ----
(* Users ask one server for its floor and give up or disconnect at any moment. With a chair, the chair accepts, denies or
   revokes any request at any moment. Links are reliable and in order; the chair sits at the server. *)
EXTENDS ParticipantNode, ServerNode
CONSTANTS Users, Levels, Requests
VARIABLES
  chaired,
  server,
  client, \* each user's node
  up,     \* each user's messages on their way to the server
  down,   \* and back
  left    \* how many more requests may be made
vars == <<chaired, server, client, up, down, left>>

Chair == 9
Messages(outputs) == [i \in DOMAIN outputs |-> outputs[i].message]

ServerStep(event) ==
  Server_Step("server", Server_Config([conference |-> 1, floor |-> 1, chaired |-> chaired, chair |-> Chair]), server, event)
Delivered(result) == [u \in Users |-> down[u] \o Messages(SelectSeq(Fp_Sent(result), LAMBDA output : output.peer = u))]
ServerTakes(event) == \E result \in {ServerStep(event)} : server' = result.state /\ down' = Delivered(result)

ClientTakes(u, event) ==
  \E result \in {Participant_Step(<<"user", u>>, Participant_Config([conference |-> 1, floor |-> 1, user |-> u]),
                                  client[u], event)} :
    /\ client' = [client EXCEPT ![u] = result.state]
    /\ up' = [up EXCEPT ![u] = @ \o Messages(Fp_Sent(result))]

In(states) == {u \in Users : client[u].Own.state \in states}
Owners(states) == {server.Request[id].owner : id \in {id \in DOMAIN server.Request : server.Request[id].state \in states}}

Init ==
  /\ chaired \in BOOLEAN
  /\ server = Server_Init
  /\ client = [u \in Users |-> Participant_Init]
  /\ up = [u \in Users |-> <<>>]
  /\ down = [u \in Users |-> <<>>]
  /\ left = Requests

Asks(u, level) ==
  /\ left > 0 /\ u \in In({"Idle"})
  /\ ClientTakes(u, Participant_Input_Ask([level |-> level]))
  /\ left' = left - 1
  /\ UNCHANGED <<chaired, server, down>>

GivesUp(u) ==
  /\ u \in In({"Asking", "Waiting", "Holding"})
  /\ ClientTakes(u, Participant_Input_GiveUp)
  /\ UNCHANGED <<chaired, server, down, left>>

UserReads(u) ==
  /\ down[u] # <<>>
  /\ ClientTakes(u, Participant_From_server(Head(down[u])))
  /\ down' = [down EXCEPT ![u] = Tail(@)]
  /\ UNCHANGED <<chaired, server, left>>

ServerReads(u) ==
  /\ up[u] # <<>>
  /\ ServerTakes(Server_From_users(u, Head(up[u])))
  /\ up' = [up EXCEPT ![u] = Tail(@)]
  /\ UNCHANGED <<chaired, client, left>>

\* Whatever was on its way is lost, and the user starts afresh.
Disconnects(u) ==
  /\ u \notin In({"Idle"})
  /\ \E result \in {ServerStep(Server_Input_Disconnected([user |-> u]))} :
       /\ server' = result.state
       /\ down' = [Delivered(result) EXCEPT ![u] = <<>>]
  /\ client' = [client EXCEPT ![u] = Participant_Init]
  /\ up' = [up EXCEPT ![u] = <<>>]
  /\ UNCHANGED <<chaired, left>>

Decision(id, status) == New_ChairAction([conference |-> 1, user |-> Chair, request |-> New_FloorRequestInformation(
  [id |-> id, floors |-> <<New_StatusOnFloor([floor |-> 1, status |-> New_RequestStatus([status |-> status])])>>])])

ChairDecides(status) ==
  /\ chaired
  /\ \E id \in DOMAIN server.Request : ServerTakes(Server_From_users(Chair, Decision(id, status)))
  /\ UNCHANGED <<chaired, client, up, left>>

Next ==
  \/ \E u \in Users : GivesUp(u) \/ UserReads(u) \/ ServerReads(u) \/ Disconnects(u)
  \/ \E u \in Users, level \in Levels : Asks(u, level)
  \/ \E status \in {"Accepted", "Denied"} : ChairDecides(status)

Quiet == \A u \in Users : up[u] = <<>> /\ down[u] = <<>>

\* Things do not stand still while a link holds a message, a user has the floor or the chair has a request to decide.
Busy == ~Quiet \/ In({"Holding"}) # {} \/ Owners({"Pending"}) # {}
\* @accept FAIRNESS It only says that a busy state is left, which weak fairness on the actions implies.
Spec == Init /\ [][Next]_vars /\ ([]<><<TRUE>>_vars \/ []<>~Busy)

\* When no message is on its way, the users and the server agree on who holds the floor and who waits.
\* @witness Quiet /\ In({"Holding"}) # {} /\ In({"Waiting"}) # {}
ViewsAgree == Quiet => In({"Holding"}) = Owners({"Granted"}) /\ In({"Waiting"}) = Owners({"Pending", "Accepted"})

\* Every request ends, at its user and at the server.
\* @witness In({"Releasing"}) # {} /\ DOMAIN server.Request = {}
EveryRequestEnds == <>[](In({"Idle"}) = Users /\ DOMAIN server.Request = {})
====
