---- MODULE Access ----
\* Three clients and one controlling function. The race lies on client 1's own link, which is slow and can fail.
EXTENDS CallProperties

Parents == 1 :> A @@ 2 :> A @@ 3 :> A
Call(scene) == [parents |-> Parents, slow |-> {1}, setup |-> Joins(1, A) \o Joins(2, A) \o Joins(3, A) \o scene]
Busy == Call(Talks(2, A))

CiScenarios ==
  [ twice |-> Scenario([presses |-> 1 :> <<Low, Low>>, letGo |-> {1, 2}] @@ Busy),
    lossy |-> Scenario([presses |-> 1 :> <<Low>>, letGo |-> {1, 2}, faults |-> 1] @@ Busy),
    impatient |-> Scenario([presses |-> 1 :> <<Low>>, surprises |-> 2] @@ Busy) ]

\* Client 2 has the floor but takes no notice of any message, and client 1 pre-empts it without queueing.
DeafScenarios ==
  [ deaf |-> Scenario([parents |-> Parents, presses |-> 1 :> <<Preemptive>>,
                       setup |-> JoinsAs(1, A, Unqueued) \o Joins(3, A)
                         \o <<Cue(A, JoinEvent(2, Usual)),
                              Cue(A, Server_From_participants(2, New_FloorRequest([ssrc |-> 2])))>>]) ]

\* Client 1 withdraws and asks again while the answer to its first request is still under way.
StaleScenarios ==
  [stale |-> Scenario([presses |-> 1 :> <<Low, Low>>, letGo |-> {1, 2, 3}] @@ Call(Talks(2, A) \o Presses(3, Low)))]

DeepScenarios ==
  [ lossy |-> Scenario([presses |-> (1 :> <<Low>> @@ 3 :> <<Preemptive>>), letGo |-> {1, 2}, faults |-> 2] @@ Busy),
    impatient |-> Scenario([presses |-> 1 :> <<Low>>, letGo |-> {1, 2}, surprises |-> 2, faults |-> 1] @@ Busy) ]
====
