---- MODULE Observer ----
\* Watches each step of each node, and notes what users were told and which rules for a single step were broken.
\* One action of a model can run many steps, so these rules cannot be stated over its variables.
EXTENDS AckLedger

Nobody == "nobody"

NoNotes ==
  [ talker |-> [client \in Clients |-> Nobody],  \* who each user believes has the floor
    number |-> [client \in Clients |-> None],    \* the last sequence number that each client received
    reported |-> None,                           \* the talker that step 1 of a merge gave to signalling
    leavers |-> {},                              \* the nodes that signalling has told their server to let go of
    ledger |-> EmptyLedger,
    broken |-> {} ]

Unless(holds, rule) == IF holds THEN {} ELSE {rule}

\* Sequence numbers wrap, so one that is less than half the range ahead is later.
IsLater(number, previous) == previous = None \/ (number - previous) % 65536 \in 1..32767

Receives(event, port) == event.type = "receive" /\ event.port = port

AtClient(notes, client, event, result) ==
  LET numbered == Receives(event, "server") /\ event.message.type \in {"FloorIdle", "FloorTaken"}
      Told(sofar, output) ==
        CASE output.name = "SomeoneTalks" -> [sofar EXCEPT !.talker[client] = output.args.userId]
          [] output.name = "NobodyTalks" -> [sofar EXCEPT !.talker[client] = Nobody]
          [] output.name = "PermissionGranted" -> [sofar EXCEPT !.talker[client] = Name(client)]
          [] output.name \in {"RequestDropped", "RequestTimedOut"} -> [sofar EXCEPT !.broken = @ \cup {"lost"}]
          [] output.name = "PermissionRevoked" /\ output.args.reason.cause = "NoPermissionToSend" ->
               [sofar EXCEPT !.broken = @ \cup {"cut"}]
          [] OTHER -> sofar
      counted ==
        IF ~numbered THEN notes
        ELSE [notes EXCEPT !.number[client] = event.message.sequenceNumber,
                           !.ledger = IF event.message.ackRequired THEN Reached(@, client, event.message) ELSE @,
                           !.broken = @ \cup Unless(IsLater(event.message.sequenceNumber, notes.number[client]), "sequence")]
  IN Fp_Fold(Told, counted, Fp_Notified(result))

\* The node directly below a server on the way to a client, or None if the client is elsewhere.
RECURSIVE Towards(_, _, _)
Towards(parents, server, node) ==
  IF node \notin DOMAIN parents THEN None
  ELSE IF parents[node] = server THEN node ELSE Towards(parents, server, parents[node])

\* A message from above that names a client goes on towards it alone, with one reference less. An answer names one.
Routes(parents, server, before, message, sent) ==
  IF message.trackInfo = None THEN message.type \in {"FloorIdle", "FloorTaken", "FloorRevoke"}
  ELSE LET next == Towards(parents, server, Head(References(message)))
           copies == SelectSeq(sent, LAMBDA output : output.port = "participants" /\ output.message.type = message.type)
       IN IF next # None /\ ~IsServed(before, next) THEN copies = <<>>
          ELSE Len(copies) = 1 /\ copies[1].peer = next /\ Append(References(copies[1].message), next) = References(message)

Waiters(queue) == Fp_Map(queue, LAMBDA claim : Head(Origin(claim)))

\* A change of role keeps the queue, but for a request that a split grants, and step 2 sends all of it up in order.
Transfers(before, name, after, sent) ==
  CASE name = "PrepareMerge" -> Waiters(after.queue) = Waiters(before.queue)
    [] name = "FinishMerge" ->
         /\ Waiters(after.queue) = Waiters(before.queue)
         /\ Waiters(before.queue) = Fp_Map(SelectSeq(sent, LAMBDA output : output.message.type = "FloorRequest"),
                                           LAMBDA output : Head(References(output.message)))
    [] name = "Split" ->
         LET Others(queue) == SelectSeq(Waiters(queue), LAMBDA client : {client} # {Head(Origin(h)) : h \in Holders(after)})
         IN Waiters(after.queue) = Others(before.queue)
    [] OTHER -> TRUE

AtServer(notes, scenario, server, before, event, result) ==
  LET after == result.state
      sent == Fp_Sent(result)
      input == IF event.type = "input" THEN event.name ELSE ""
      leavers ==
        CASE input = "BeginLeave" -> notes.leavers \cup {event.args.participant}
          [] input = "BeginRelease" -> notes.leavers \cup {n \in DOMAIN scenario.parents : scenario.parents[n] = server}
          [] OTHER -> notes.leavers
      broken ==
        Unless(IsConsistent(after) /\ ServesNoReceiveOnlyClient(after), "sound")
          \cup Unless(\A output \in Range(sent) : output.peer \notin leavers, "leaver")
          \cup Unless(Receives(event, "controlling") /\ IsRelaying(before)
                        => Routes(scenario.parents, server, before, event.message, sent), "route")
          \cup Unless(Receives(event, "participants") /\ event.message.type = "FloorRelease"
                        => event.message.ssrc \notin Range(Waiters(after.queue)), "withdrawn")
          \cup Unless(Transfers(before, input, after, sent), "transfer")
  IN [notes EXCEPT
       !.broken = @ \cup broken,
       !.leavers = leavers,
       !.reported = IF input = "PrepareMerge" THEN Fp_Notified(result)[1].args.talker
                    ELSE IF input = "JoinGroup" THEN None ELSE @,
       !.ledger = IF server = B /\ scenario.ledger THEN Entered(@, scenario.configs[B].ackPolicy, event, result) ELSE @]
====
