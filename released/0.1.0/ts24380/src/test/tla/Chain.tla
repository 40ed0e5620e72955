---- MODULE Chain ----
\* Two non-controlling functions in a chain: C is below B, which is below the controlling function A.
\* Clients 1 and 2 are at C, client 3 is at B and client 4 is at A. The sequence numbers of C wrap on the way.
EXTENDS CallProperties

Parents == 1 :> C @@ 2 :> C @@ 3 :> B @@ 4 :> A @@ C :> B @@ B :> A
Members(first, third) ==
  Relays(C) \o JoinsAs(1, C, first) \o Joins(2, C) \o JoinsAs(3, B, third) \o Attaches(C, B) \o Joins(4, A)

Chained(first, third) ==
  [ parents |-> Parents, options |-> C :> [initialSequenceNumber |-> 65533],
    setup |-> Relays(B) \o Members(first, third) \o Attaches(B, A) ]

Alike == Chained(Usual, Usual)

CiScenarios ==
  [ neighbours |-> Scenario([slow |-> {C}, presses |-> (1 :> <<Low>> @@ 2 :> <<Low>>), letGo |-> {1, 2},
                             numbered |-> TRUE] @@ Alike),
    levels |-> Scenario([slow |-> {B}, presses |-> (1 :> <<Low>> @@ 3 :> <<Preemptive>> @@ 4 :> <<Low>>)] @@ Alike),
    listener |-> Scenario([slow |-> {B}, presses |-> (1 :> <<Low>> @@ 3 :> <<Low>>), surprises |-> 1]
                            @@ Chained(Unqueued, ReceiveOnly)) ]

DeepScenarios ==
  [ faulty |-> Scenario([slow |-> {B}, presses |-> (1 :> <<Low>> @@ 2 :> <<Preemptive>>), letGo |-> {1}, faults |-> 1]
                          @@ Alike),
    lossy |-> Scenario([slow |-> {B, C}, presses |-> 1 :> <<Low>>, faults |-> 2, kinds |-> {"loss"}] @@ Alike),
    levels |-> Scenario([slow |-> {B}, presses |-> (1 :> <<Low>> @@ 3 :> <<Preemptive>> @@ 4 :> <<Low>>), letGo |-> {3},
                         numbered |-> TRUE] @@ Alike),
    \* B arbitrates for C at first, merges into A, and splits off again.
    middle |-> Scenario([parents |-> Parents, slow |-> {B, C}, setup |-> Members(Usual, Usual) \o Talks(1, C),
                         scripts |-> <<Merges(B, A) \o Splits(B) \o Leaves(B, A)>>,
                         presses |-> 2 :> <<Low>>, letGo |-> {1}]) ]
====
