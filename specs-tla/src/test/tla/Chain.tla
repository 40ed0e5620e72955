---- MODULE Chain ----
\* Two non-controlling functions in a chain: C is below B, which is below the controlling function A.
\* Clients 1 and 2 are at C, client 3 is at B and client 4 is at A. The sequence numbers of C wrap on the way.
EXTENDS CallProperties

Chained(third) ==
  [ parents |-> (1 :> C @@ 2 :> C @@ 3 :> B @@ 4 :> A @@ C :> B @@ B :> A),
    options |-> C :> [initialSequenceNumber |-> 65533],
    setup |-> Relays(B) \o Relays(C) \o Joins(1, C) \o Joins(2, C) \o JoinsAs(3, B, third) \o Attaches(C, B)
                \o Joins(4, A) \o Attaches(B, A) ]

CiScenarios ==
  [ neighbours |-> Scenario([slow |-> {C}, presses |-> (1 :> <<Low>> @@ 2 :> <<Low>>), letGo |-> {1, 2}, numbered |-> TRUE]
                              @@ Chained(Usual)),
    levels |-> Scenario([slow |-> {B}, presses |-> (1 :> <<Low>> @@ 3 :> <<Preemptive>> @@ 4 :> <<Low>>), letGo |-> {3}]
                          @@ Chained(Usual)),
    listener |-> Scenario([slow |-> {B}, presses |-> (1 :> <<Low>> @@ 3 :> <<Low>>), surprises |-> 1] @@ Chained(ReceiveOnly)) ]

DeepScenarios ==
  [ faulty |-> Scenario([slow |-> {B, C}, presses |-> (1 :> <<Low>> @@ 2 :> <<Low>> @@ 3 :> <<Preemptive>>), letGo |-> {1},
                         faults |-> 1] @@ Chained(Usual)) ]
====
