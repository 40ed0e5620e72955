---- MODULE Merge ----
\* Group B merges into group A while each has a talker: client 1 at B and client 3 at A. Client 2 is at B, and 4 at A.
\* Signalling takes its three steps at any moment: step 1 at B, the join at A, step 2 at B.
EXTENDS CallProperties

Groups(scene) ==
  [ parents |-> (1 :> B @@ 2 :> B @@ 3 :> A @@ 4 :> A @@ B :> A), slow |-> {B},
    options |-> B :> [initialSequenceNumber |-> 100],
    setup |-> Joins(1, B) \o Joins(2, B) \o Joins(3, A) \o Joins(4, A) \o scene,
    scripts |-> <<Merges(B, A)>> ]

BothTalk == Talks(1, B) \o Talks(3, A)
UrgentAtB == Presses(1, Preemptive) \o Talks(3, A)

\* The talker's link is slow, so that step 1 can come while client 2 is pre-empting it.
Revoking == [slow |-> {1, B}, presses |-> 2 :> <<Preemptive>>] @@ Groups(Talks(1, B))

\* A has no clients of its own: it holds a temporary group call for B and C, and grants nothing until both have answered.
Temporary ==
  [ parents |-> (1 :> B @@ 2 :> B @@ 3 :> C @@ 4 :> C @@ B :> A @@ C :> A), slow |-> {B},
    options |-> A :> [indicators |-> {"TemporaryGroupCall"}],
    setup |-> Joins(1, B) \o Joins(2, B) \o Joins(3, C) \o Joins(4, C) \o Talks(1, B) \o Talks(3, C) \o Presses(4, Low)
                \o Merges(C, A),
    scripts |-> <<Merges(B, A), <<Cue(A, Server_Input_AllGroupsAnswered)>>>> ]

CiScenarios ==
  [ users |-> Scenario([presses |-> 2 :> <<Low>>, letGo |-> {1, 2, 3}] @@ Groups(BothTalk)),
    again |-> Scenario([presses |-> 1 :> <<Low>>, letGo |-> {1}, numbered |-> TRUE] @@ Groups(BothTalk)),
    timers |-> Scenario([presses |-> 2 :> <<Low>>, surprises |-> 1] @@ Groups(BothTalk)),
    urgent |-> Scenario([letGo |-> {1}, surprises |-> 1] @@ Groups(UrgentAtB)),
    lossy |-> Scenario([faults |-> 1] @@ Groups(BothTalk)),
    revoking |-> Scenario(Revoking),
    temporary |-> Scenario([presses |-> 2 :> <<High>>, letGo |-> {3}] @@ Temporary) ]

DeepScenarios ==
  [ everything |-> Scenario([presses |-> 2 :> <<Low>>, letGo |-> {1, 3}, surprises |-> 1, faults |-> 1] @@ Groups(BothTalk)),
    lossy |-> Scenario([presses |-> 2 :> <<Low>>, faults |-> 2] @@ Groups(UrgentAtB)),
    temporary |-> Scenario([presses |-> 2 :> <<High>>, letGo |-> {1, 3}, faults |-> 1] @@ Temporary) ]

IsBetweenSteps == world.nodes[B].ServerInterface.state = "Merging"
====
