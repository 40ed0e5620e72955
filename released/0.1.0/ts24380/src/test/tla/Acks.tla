---- MODULE Acks ----
\* The controlling function A asks for a Floor Ack on every message that can have one, and the non-controlling function
\* B answers under each policy. Clients 1 and 2 are at B, on slow links. Client 3 is at A, and starts rounds by talking.
\* Client 4 is at B too, in the deep profile.
EXTENDS CallProperties

\* A single Floor Idle is enough here: its repeats would only be more rounds.
Call(policy, listeners) ==
  [ parents |-> [client \in listeners |-> B] @@ (3 :> A @@ B :> A), slow |-> listeners, numbered |-> TRUE, ledger |-> TRUE,
    options |-> (A :> [asksForAck |-> Acknowledgeable, c7Limit |-> 1] @@ B :> [ackPolicy |-> policy]
                   @@ 1 :> [releaseAsksForAck |-> TRUE]),
    setup |-> Relays(B) \o Joins(1, B) \o Joins(2, B) \o (IF 4 \in listeners THEN Joins(4, B) ELSE <<>>)
                \o Joins(3, A) \o Attaches(B, A) ]

TakenIdle == Presses(3, Low) \o LetsGo(3)
TakenIdleTaken == TakenIdle \o Presses(3, Low)

Overlapping(policy) == Scenario([scripts |-> <<TakenIdleTaken>>] @@ Call(policy, {1, 2}))
Leaving(policy) == Scenario([scripts |-> <<TakenIdle, Leaves(2, B)>>] @@ Call(policy, {1, 2}))
Targeted(policy) ==
  Scenario([slow |-> {1}, scripts |-> <<TakenIdle>>, presses |-> 1 :> <<Low>>, letGo |-> {1}] @@ Call(policy, {1, 2}))

CiScenarios ==
  [ immediate |-> Targeted("Immediate"),
    first |-> Overlapping("First"), firstLeaving |-> Leaving("First"),
    all |-> Overlapping("All"), allLeaving |-> Leaving("All"), allTargeted |-> Targeted("All") ]

Faulty(policy) == Scenario([slow |-> {1}, scripts |-> <<TakenIdleTaken>>, faults |-> 1] @@ Call(policy, {1, 2}))

LossyScenarios == [all |-> Faulty("All")]

Crowded(policy) ==
  Scenario([scripts |-> <<TakenIdle, Leaves(2, B)>>, slow |-> {1, 2}, faults |-> 1] @@ Call(policy, {1, 2, 4}))

DeepScenarios ==
  [ immediate |-> Crowded("Immediate"), first |-> Crowded("First"), all |-> Crowded("All"),
    targeted |-> Scenario([slow |-> {1}, scripts |-> <<TakenIdleTaken>>, presses |-> 1 :> <<Low>>, faults |-> 2]
                            @@ Call("All", {1, 2, 4})) ]

-----------------------------------------------------------------------------

Ledger == world.notes.ledger
OpenRounds == world.nodes[B].ServerInterface.rounds

\* At most one Floor Ack goes up for a message that asked for one, and none goes up unasked.
NoAckUnasked == "unasked" \notin Ledger.faults

\* Without a link fault, a Floor Ack goes up only when the policy is met by answers to that very message.
\* @witness Len(OpenRounds) >= 2
NoAckEarly == Faultless => "early" \notin Ledger.faults

\* A Floor Ack goes up only when the message has reached the clients that the policy asks for, even after a link fault.
AckMeansDelivered == "blind" \notin Ledger.faults

\* Without a link fault every Floor Ack goes up in the end, even if a participant leaves meanwhile.
\* @witness Settled /\ Ledger.asks # <<>>
AcksGoUp == Settled /\ Faultless => Outstanding(Ledger, world.nodes[B]) = {}
====
