---- MODULE QueueTransfer ----
\* The queue of group B goes to A at a merge, and comes back at a split. Clients 1, 2 and 3 are at B; client 4 is at A.
\* At a split the two servers hear of it independently: B gets Split, and A sees B leave.
EXTENDS CallProperties

Groups(scene) ==
  [ parents |-> (1 :> B @@ 2 :> B @@ 3 :> B @@ 4 :> A @@ B :> A), slow |-> {B},
    setup |-> Joins(1, B) \o Joins(2, B) \o Joins(3, B) \o Joins(4, A) \o scene ]

Waiting == Talks(1, B) \o Presses(2, Low) \o Presses(3, Low)
Merged == Merges(B, A) \o Talks(4, A)
Parting == <<Splits(B), Leaves(B, A)>>

CiScenarios ==
  [ merge |-> Scenario([scripts |-> <<Merges(B, A)>>, presses |-> 4 :> <<High>>, letGo |-> {2}] @@ Groups(Waiting)),
    crossing |-> Scenario([presses |-> (1 :> <<Low>> @@ 2 :> <<Low>>), letGo |-> {4}] @@ Groups(Merged)),
    crossingSplit |-> Scenario([scripts |-> <<Presses(4, Low) \o LetsGo(4) \o Presses(4, Low) \o Splits(B) \o Leaves(B, A)>>,
                                presses |-> 2 :> <<Low>>] @@ Groups(Merges(B, A))),
    split |-> Scenario([scripts |-> Parting, presses |-> 2 :> <<High>>, letGo |-> {1, 4}]
                         @@ Groups(Merged \o Presses(1, Low))),
    unanswered |-> Scenario([scripts |-> <<Splits(B)>>, presses |-> 2 :> <<Low>>, surprises |-> 1]
                              @@ Groups(Merged \o Presses(1, Low) \o Leaves(B, A))),
    back |-> Scenario([scripts |-> <<Merges(B, A) \o Splits(B) \o Leaves(B, A)>>, numbered |-> TRUE] @@ Groups(Waiting)) ]

\* Here client 3 is at A too. Nobody behind B gets the floor from A, so the wording's other faults do not come first.
CrossingScenarios ==
  [ crossing |-> Scenario([scripts |-> <<LetsGo(4) \o Presses(3, Low) \o Presses(2, Low) \o Splits(B) \o Leaves(B, A)>>,
                           parents |-> (1 :> B @@ 2 :> B @@ 3 :> A @@ 4 :> A @@ B :> A), slow |-> {B},
                           setup |-> Joins(1, B) \o Joins(2, B) \o Joins(3, A) \o Joins(4, A) \o Merged]) ]

LossyScenarios ==
  [ lossy |-> Scenario([presses |-> 2 :> <<Low>>, letGo |-> {1, 4}, faults |-> 1]
                         @@ Groups(Merged \o Presses(1, Low))),
    overtaking |-> Scenario([presses |-> (1 :> <<Low>> @@ 2 :> <<Low>>), faults |-> 1, kinds |-> {"loss"}] @@ Groups(Merged)),
    neighbours |-> Scenario([faults |-> 1, kinds |-> {"loss"}, surprises |-> 1]
                              @@ Groups(Merges(B, A) \o Talks(1, B) \o Presses(2, Low))) ]

DeepScenarios ==
  [ merge |-> Scenario([scripts |-> <<Merges(B, A)>>, letGo |-> {1, 2}, faults |-> 1] @@ Groups(Waiting)),
    split |-> Scenario([scripts |-> Parting, presses |-> (2 :> <<Low>> @@ 3 :> <<Preemptive>>), letGo |-> {4}, faults |-> 1]
                         @@ Groups(Merged \o Presses(1, Low))),
    timers |-> Scenario([scripts |-> Parting, presses |-> 2 :> <<Low>>, letGo |-> {4}, surprises |-> 1]
                          @@ Groups(Merged \o Presses(1, Low))) ]
====
