---- MODULE OffNetworkHandover ----
(* Off-network clients pass the floor, and with it the queue, from one to the next.

   Member 1 talks and the members in Waiting are queued there. Each of the others may press once. Anyone may let go,
   accept, leave a grant unanswered or ask for a position at any moment.

   Each pair of members has a first-in first-out link in either direction, so different members hear things in different
   orders. Timers are long compared with the links: one expires only when the air is clear, and the short ones go first. *)
EXTENDS OffNetworkClientNode
CONSTANTS Members, Waiting, Priorities, Losses, Questions
VARIABLES
  client,    \* each member's node
  air,       \* air[from][to]: the messages and media on their way
  unpressed, \* who may still press
  unheard,   \* who has the floor and has sent no media yet
  losses,    \* how many more receptions may fail
  questions, \* how many more times a user may ask for a position
  arrivals,  \* history: the members in the order in which they were first queued
  grantors   \* history: who has granted the floor to each member
vars == <<client, air, unpressed, unheard, losses, questions, arrivals, grantors>>

Config(m) == OffNetworkClient_Config(
  [ssrc |-> m, userId |-> ToString(m), c201Limit |-> 2, c204Limit |-> 1, c205Limit |-> 2])
Press(priority) == OffNetworkClient_Input_Press([priority |-> priority])
Media == [type |-> "media"]

Of(m) == client[m].OffNetwork
In(states) == {m \in Members : Of(m).state \in states}
Talkers == In({"HasPermission"})
Line(node) == [i \in DOMAIN node.OffNetwork.queue |-> node.OffNetwork.queue[i].ssrc]
Elements(sequence) == {sequence[i] : i \in DOMAIN sequence}
Clear == \A from, to \in Members : air[from][to] = <<>>

Aired(result) ==
  LET sent == Fp_Sent(result)
      speaks == \E output \in Elements(Fp_Notified(result)) : output.name = "SendMedia"
  IN [i \in DOMAIN sent |-> sent[i].message] \o (IF speaks THEN <<Media>> ELSE <<>>)

\* Member m takes an event, and what it sends joins the links.
Take(m, event, links) ==
  \E result \in {OffNetworkClient_Step(<<"client", m>>, Config(m), client[m], event)} : \E aired \in {Aired(result)} :
    /\ client' = [client EXCEPT ![m] = result.state]
    /\ air' = [links EXCEPT ![m] = [to \in Members |-> IF to = m THEN <<>> ELSE @[to] \o aired]]
    /\ unheard' = IF result.state.OffNetwork.state # "HasPermission" \/ Media \in Elements(aired) THEN unheard \ {m}
                  ELSE IF m \in Talkers THEN unheard ELSE unheard \cup {m}
    /\ arrivals' = arrivals \o SelectSeq(Line(result.state), LAMBDA other : other \notin Elements(arrivals))
    /\ grantors' = [other \in Members |->
         IF \E item \in Elements(aired) : item.type = "FloorGranted" /\ item.grantedSsrc = other
         THEN grantors[other] \cup {m} ELSE grantors[other]]

Lineup == SelectSeq([m \in Members |-> m], LAMBDA m : m \in Waiting)
Opening(m) ==
  IF m = 1 THEN OffNetworkClient_Input_OriginateCall([priority |-> 1]) ELSE OffNetworkClient_Input_MediaArrived([talker |-> 1])

\* Member m asks, and hears from member 1 that it is queued. Nobody else hears either message.
Queued(clients, m) ==
  LET At(who, node, event) == OffNetworkClient_Step(<<"client", who>>, Config(who), node, event)
      Heard(result) == OffNetworkClient_From_members(Fp_Sent(result)[1].message)
      Both(asked) == {[clients EXCEPT ![1] = told.state, ![m] = At(m, asked.state, Heard(told)).state] :
                        told \in {At(1, clients[1], Heard(asked))}}
  IN CHOOSE later \in UNION {Both(asked) : asked \in {At(m, clients[m], Press(1))}} : TRUE

Init ==
  /\ client = Fp_Fold(Queued,
       [m \in Members |-> OffNetworkClient_After(<<"client", m>>, Config(m), OffNetworkClient_Init, <<Opening(m)>>)] @@ <<>>,
       Lineup)
  /\ air = [from \in Members |-> [to \in Members |-> <<>>]]
  /\ unpressed = Members \ ({1} \cup Waiting)
  /\ unheard = {}
  /\ losses = Losses
  /\ questions = Questions
  /\ arrivals = Lineup
  /\ grantors = [m \in Members |-> {}]

Presses(m, priority) ==
  /\ m \in unpressed
  /\ Take(m, Press(priority), air)
  /\ unpressed' = unpressed \ {m}
  /\ UNCHANGED <<losses, questions>>

LetsGo(m) ==
  /\ m \in In({"HasPermission", "PendingRequest", "Queued"})
  /\ Take(m, OffNetworkClient_Input_LetGo, air)
  /\ UNCHANGED <<unpressed, losses, questions>>

Accepts(m) ==
  /\ m \in In({"Queued"}) /\ "T233" \in Of(m).timers
  /\ Take(m, OffNetworkClient_Input_AcceptOffer, air)
  /\ UNCHANGED <<unpressed, losses, questions>>

Speaks(m) ==
  /\ m \in unheard
  /\ Take(m, OffNetworkClient_Input_VoiceReady, air)
  /\ UNCHANGED <<unpressed, losses, questions>>

AsksPosition(m) ==
  /\ questions > 0 /\ m \in In({"Queued"}) /\ "T233" \notin Of(m).timers
  /\ Take(m, OffNetworkClient_Input_AskPosition, air)
  /\ questions' = questions - 1
  /\ UNCHANGED <<unpressed, losses>>

Hears(from, to) ==
  /\ air[from][to] # <<>>
  /\ Take(to,
          IF Head(air[from][to]) = Media THEN OffNetworkClient_Input_MediaArrived([talker |-> from])
          ELSE OffNetworkClient_From_members(Head(air[from][to])),
          [air EXCEPT ![from][to] = Tail(@)])
  /\ UNCHANGED <<unpressed, losses, questions>>

\* Media is a stream, so only messages are lost.
Misses(from, to) ==
  /\ losses > 0 /\ air[from][to] # <<>> /\ Head(air[from][to]) # Media
  /\ air' = [air EXCEPT ![from][to] = Tail(@)]
  /\ losses' = losses - 1
  /\ UNCHANGED <<client, unpressed, unheard, questions, arrivals, grantors>>

Short == {"T201", "T204", "T205"}
NoneRuns(timers) == \A m \in Members : Of(m).timers \cap timers = {}

\* The granted client's T233 starts before the grantor's. T203 does not expire while media flows.
Due(m, timer) ==
  \/ timer \in Short
  \/ /\ NoneRuns(Short) /\ unheard = {}
     /\ \/ timer = "T233" /\ (m \in In({"Queued"}) \/ \A other \in In({"Queued"}) : "T233" \notin Of(other).timers)
        \/ timer = "T203" /\ NoneRuns({"T233"}) /\ \A talker \in Talkers : talker # Of(m).arbitrator

Expires(m) ==
  /\ Clear
  /\ \E event \in OffNetworkClient_Expiries(client[m]) : Due(m, event.timer) /\ Take(m, event, air)
  /\ UNCHANGED <<unpressed, losses, questions>>

Next ==
  \/ \E m \in Members : LetsGo(m) \/ Accepts(m) \/ Speaks(m) \/ AsksPosition(m) \/ Expires(m)
  \/ \E m \in Members, priority \in Priorities : Presses(m, priority)
  \/ \E from, to \in Members : Hears(from, to) \/ Misses(from, to)

\* Things do not stand still while a link holds something, a timer is due or someone talks. Nobody has to accept or
\* withdraw. This assumes less than weak fairness of those actions, and costs TLC far less than ENABLED.
Busy == ~Clear \/ Talkers # {} \/ \E m \in Members : \E timer \in Of(m).timers : Due(m, timer)
\* @accept FAIRNESS It only says that a busy state is left, which weak fairness on the actions implies.
Spec == Init /\ [][Next]_vars /\ ([]<><<TRUE>>_vars \/ []<>~Busy)

\* One client talks, everyone follows it, and nothing is under way.
Settled ==
  /\ Clear /\ unheard = {} /\ NoneRuns(Short \cup {"T233"})
  /\ \E talker \in Members : Talkers = {talker} /\ \A m \in In({"Queued"}) : Of(m).arbitrator = talker
Talker == CHOOSE m \in Talkers : TRUE

\* Once things settle, every client that believes it is queued is in the talker's queue.
\* @witness Settled /\ Talker # 1 /\ In({"Queued"}) # {}
NoRequestIsLost == Settled => In({"Queued"}) \subseteq Elements(Line(client[Talker]))

\* Once things settle, nobody who withdrew, gave up or was denied is in the talker's queue.
\* @witness Settled /\ Talker # 1 /\ \E m \in Members \ {1, Talker} : Of(m).state # "Queued" /\ m \notin unpressed
NobodyStaysQueued == Settled => Elements(Line(client[Talker])) \subseteq In({"Queued"})

\* A request stands in a queue once, and only one arbitrator grants it.
\* @witness \E m \in Members : grantors[m] \ {1} # {}
NoRequestIsDoubled == \A m \in Members :
  /\ Cardinality(grantors[m]) <= 1
  /\ Cardinality(Elements(Line(client[m]))) = Len(Line(client[m]))

Arrival(m) == CHOOSE i \in DOMAIN arrivals : arrivals[i] = m

\* Every queue is ordered by priority, then by when a request was first queued anywhere.
\* @witness \E m \in Members : Len(Of(m).queue) > 1
QueueKeepsItsOrder == \A m \in Members : \A i, j \in DOMAIN Of(m).queue : i < j =>
  LET ahead == Of(m).queue[i]
      behind == Of(m).queue[j]
  IN \/ ahead.priority > behind.priority
     \/ ahead.priority = behind.priority /\ Arrival(ahead.ssrc) < Arrival(behind.ssrc)

\* At most one client has the floor.
\* @witness Talkers \ {1} # {}
OneTalker == Cardinality(Talkers) <= 1

\* In the end nobody waits, hands over or holds a queue.
\* @witness In({"PendingGranted"}) # {} /\ In({"Queued"}) # {}
EveryRequestEnds == <>[](In({"Queued", "PendingRequest", "PendingGranted", "HasPermission"}) = {})
====
