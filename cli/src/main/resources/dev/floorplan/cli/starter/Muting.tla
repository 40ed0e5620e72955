---- MODULE Muting ----
\* The published models know nothing of the new input, so this one fires it.
\* CallProperties comes with the published spec: a whole call, with links, users and timers.
EXTENDS CallProperties

\* Client 1 talks over a slow link that may fail once, and client 2 waits in the queue.
MutingScenarios ==
  [ muting |-> Scenario([ parents |-> 1 :> A @@ 2 :> A, slow |-> {1}, faults |-> 1,
                          setup |-> Joins(1, A) \o Joins(2, A) \o Talks(1, A) \o Presses(2, Low),
                          scripts |-> << <<Cue(1, Client_Input_Mute)>> >> ]) ]

HasMuted == left.scripts[1] = <<>>

\* A client that has muted no longer talks.
\* @witness HasMuted /\ 2 \in Talking
MutedIsSilent == HasMuted => 1 \notin Talking
====
