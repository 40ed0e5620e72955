---- MODULE Release ----
\* Two-step release: a client leaves, or a whole call ends, at any moment. Clients 1 and 2 are at the non-controlling
\* function B, and clients 3 and 4 at the controlling function A. A client that has left goes on sending.
EXTENDS CallProperties

Parents == 1 :> B @@ 2 :> B @@ 3 :> A @@ 4 :> A @@ B :> A
Apart == Joins(1, B) \o Joins(2, B) \o Joins(3, A) \o Joins(4, A)
Call(scene) == [parents |-> Parents, slow |-> {B}, setup |-> Relays(B) \o Apart \o Attaches(B, A) \o scene]

CiScenarios ==
  [ below |-> Scenario([scripts |-> <<Leaves(1, B)>>, presses |-> (1 :> <<Low>> @@ 2 :> <<Low>>), letGo |-> {3}]
                         @@ Call(Talks(3, A))),
    above |-> Scenario([scripts |-> <<Leaves(3, A)>>, presses |-> (1 :> <<Low>> @@ 3 :> <<Preemptive>>)] @@ Call(<<>>)),
    merging |-> Scenario([scripts |-> <<Merges(B, A), Leaves(1, B)>>, parents |-> Parents, slow |-> {B},
                          setup |-> Apart \o Talks(1, B) \o Presses(2, Low)]),
    ending |-> Scenario([scripts |-> <<Ends(B), Ends(A)>>, presses |-> 2 :> <<Preemptive>>] @@ Call(Talks(1, B))) ]

DeepScenarios ==
  [ both |-> Scenario([scripts |-> <<Leaves(1, B), Leaves(3, A)>>, presses |-> (1 :> <<Low>> @@ 2 :> <<Low>>), faults |-> 1]
                        @@ Call(Talks(3, A))),
    ending |-> Scenario([scripts |-> <<Ends(B), Ends(A)>>, presses |-> 2 :> <<Preemptive>>, faults |-> 1, surprises |-> 1]
                          @@ Call(Talks(1, B))) ]

HasEnded(server) ==
  world.nodes[server].Arbiter.state = "StartStop" /\ world.nodes[server].ServerInterface.state = "StartStop"

\* After step 2 of a call's release, a server has no machine, timer or queue entry left.
\* @witness HasEnded(A) /\ HasEnded(B)
NothingIsLeft == \A server \in TheServers : HasEnded(server) => world.nodes[server] = Server_Init
====
