---- MODULE Arbitration ----
\* One controlling function on its own. Any of its clients may send any request or release at any moment and without
\* end, which covers whatever loss, duplication and reordering could make of real clients' messages.
\* Left out: joining, merge and split, and sequence numbers.
EXTENDS Cast

CONSTANT Casts  \* for each name: [clients: what each may do, options, strays: who may send media without permission]

VARIABLES
  cast,       \* which of Casts this behaviour is about
  server,
  unanswered  \* whether the last step took a Floor Request and left its sender in the dark

vars == <<cast, server, unanswered>>

Direct(profile, priorities) == [group |-> FALSE, profile |-> profile, priorities |-> priorities]
BehindB(priorities) == [group |-> TRUE, profile |-> Usual, priorities |-> priorities]

CiCasts ==
  [ queueing |-> [clients |-> <<Direct(Usual, {Low}), BehindB({Low, High}), BehindB({Low})>>,
                   options |-> <<>>, strays |-> {}],
    preempting |-> [clients |-> <<Direct(Usual, {Low, Preemptive}), Direct(Unqueued, {Preemptive}),
                                   Direct(ReceiveOnly, {High})>>,
                    options |-> <<>>, strays |-> {1}],
    broadcast |-> [clients |-> <<Direct([initiator |-> TRUE], {Low}), BehindB({Low})>>,
                   options |-> [indicators |-> {"BroadcastGroupCall"}], strays |-> {}] ]

DeepCasts ==
  [ mixed |-> [clients |-> <<Direct(Usual, {Low, Preemptive}), Direct(Unqueued, {Low, Preemptive}),
                              BehindB({Low, High}), BehindB({Low})>>,
               options |-> [queueCapacity |-> 2], strays |-> {1}],
    cutIn |-> [clients |-> <<Direct(Usual, {Low, High}), Direct(Plain, {Low}), BehindB({Low}), Direct(ReceiveOnly, {High})>>,
               options |-> [audioCutIn |-> TRUE], strays |-> {4}] ]

\* TLC works out a definition like this once, but a constant that the .cfg replaces at each use.
Known == Casts @@ <<>>
Members(name) == Known[name].clients
Configs == [name \in DOMAIN Casts |-> ConfigOf(A, Casts[name].options)] @@ <<>>

Peer(client) == IF Members(cast)[client].group THEN B ELSE client
Track(client) == IF Members(cast)[client].group THEN Via(<<client>>) ELSE None
Sent(client) == [ssrc |-> client, trackInfo |-> Track(client)]

HolderOf(state) == IF IsHeld(state) THEN Head(Origin(state.Arbiter.holder)) ELSE 0
Waiting(state) == {Head(Origin(claim)) : claim \in Range(state.queue)}

\* A request needs no message of its own if it waits for a revoked talker, or if its sender is being sent Floor Revoke.
Answers(result, client) ==
  \/ \E output \in Range(Fp_Sent(result)) :
       /\ output.peer = Peer(client) /\ output.message.trackInfo = Track(client)
       /\ output.message.type \in {"FloorGranted", "FloorDeny", "FloorQueuePositionInfo"}
  \/ client \in Waiting(result.state) /\ result.state.Arbiter.state = "PendingRevoke"
  \/ client = HolderOf(server) /\ server.Arbiter.state = "PendingRevoke"
  \/ server.ClientInterface[Peer(client)].state = "SendsMedia"

Take(event, asker) ==
  \E result \in {Server_Step(Name(A), Configs[cast], server, event)} :
    /\ server' = result.state
    /\ unanswered' = (asker # None /\ ~Answers(result, asker))
    /\ UNCHANGED cast

InCast(client) == client \in DOMAIN Members(cast)

Request(client, priority) ==
  /\ InCast(client) /\ priority \in Members(cast)[client].priorities
  /\ Take(Server_From_participants(Peer(client), New_FloorRequest([priority |-> priority] @@ Sent(client))), client)

Release(client) == InCast(client) /\ Take(Server_From_participants(Peer(client), New_FloorRelease(Sent(client))), None)

Media(client) == (client = HolderOf(server) \/ client \in Known[cast].strays) /\ Take(MediaEvent(Peer(client)), None)

Expire(timer) == \E event \in Server_Expiries(server) : event.timer = timer /\ Take(event, None)

Init ==
  /\ cast \in DOMAIN Casts
  /\ server = Server_After(Name(A), Configs[cast], Server_Init,
                [client \in DOMAIN Members(cast) |->
                  IF Members(cast)[client].group THEN JoinGroupEvent(B, None)
                  ELSE JoinEvent(client, Members(cast)[client].profile)])
  /\ unanswered = FALSE

Next ==
  \/ \E client \in Clients : Release(client) \/ Media(client)
  \/ \E client \in Clients, priority \in {Low, High, Preemptive} : Request(client, priority)
  \/ \E timer \in {"T1", "T2", "T3", "T8", "T20"} : Expire(timer)

\* Media restarts T1 again and again, so T1 is sure to expire only while no media has come. T2 and T3 always run out.
Deadline == IF server.Arbiter.timers \cap {"T2", "T3"} = {} THEN Expire("T1") ELSE Expire("T2") \/ Expire("T3")

Spec == Init /\ [][Next]_vars /\ WF_vars(Deadline)

View == <<cast, [server EXCEPT !.sequenceNumber = 0], unanswered>>

-----------------------------------------------------------------------------

\* The arbiter has at most one holder, and only that participant's media is let through.
\* @witness server.Arbiter.state = "PendingRevoke" /\ server.queue # <<>>
OneHolder == HasOneHolder(server)

\* The queue is ordered by priority, and nobody is in it twice or while holding the floor.
\* @witness Len(server.queue) >= 2 /\ server.queue[1].priority > server.queue[2].priority
QueueInOrder == HasOrderedQueue(server)

\* A receive-only client is never granted the floor or queued.
\* @witness IsHeld(server) /\ \E interface \in Range(server.ClientInterface) : interface.profile.receiveOnly
ReceiveOnlyNeverServed == ServesNoReceiveOnlyClient(server)

\* Every Floor Request is answered.
RequestsAnswered == ~unanswered

\* Nobody holds the floor for ever.
\* @witness "T2" \in server.Arbiter.timers
FloorIsFreed == \A client \in Clients : []<>(HolderOf(server) # client)

Floor == INSTANCE AbstractFloor WITH
  Users <- Clients, Priorities <- {0, Low, High, Preemptive}, Nobody <- 0, holder <- HolderOf(server),
  waiting <- Fp_Map(server.queue, LAMBDA claim : [user |-> Head(Origin(claim)), priority |-> claim.priority])

\* The server behaves as the abstract floor does: in particular, equal priorities are served in order of arrival.
\* @witness Len(server.queue) >= 2 /\ server.queue[1].priority = server.queue[2].priority
RefinesFloor == Floor!Spec
====
