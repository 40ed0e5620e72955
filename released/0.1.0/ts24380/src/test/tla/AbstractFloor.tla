---- MODULE AbstractFloor ----
\* Floor control with no messages, timers or roles: someone holds the floor, and others wait their turn.
\* It shares nothing with the generated modules. Arbitration shows that the server behaves as this does.
EXTENDS Naturals, Sequences

CONSTANTS Users, Priorities, Nobody

VARIABLES
  holder,  \* a user, or Nobody
  waiting  \* a sequence of [user, priority], next in turn first

Without(users) == SelectSeq(waiting, LAMBDA entry : entry.user \notin users)

Init == holder = Nobody /\ waiting = <<>>

\* A free floor goes to whoever asks.
Seize(user) ==
  /\ holder = Nobody
  /\ holder' = user
  /\ UNCHANGED waiting

\* A user starts to wait, or changes priority, and goes behind everyone of that priority or a higher one.
\* Asking again at the same priority is no step at all.
Wait(user, priority) ==
  LET entry == [user |-> user, priority |-> priority]
      others == Without({user})
  IN /\ holder \notin {Nobody, user}
     /\ \A i \in DOMAIN waiting : waiting[i] # entry
     /\ waiting' = SelectSeq(others, LAMBDA other : other.priority >= priority) \o <<entry>>
                     \o SelectSeq(others, LAMBDA other : other.priority < priority)
     /\ UNCHANGED holder

\* Some users give up, together if they leave the call as a group. If the holder is one of them, the next takes over.
GiveUp(users) ==
  LET rest == Without(users)
  IN IF holder \notin users THEN waiting' = rest /\ UNCHANGED holder
     ELSE IF rest = <<>> THEN holder' = Nobody /\ waiting' = rest
     ELSE holder' = Head(rest).user /\ waiting' = Tail(rest)

Next ==
  \/ \E user \in Users : Seize(user) \/ \E priority \in Priorities : Wait(user, priority)
  \/ \E users \in SUBSET Users : GiveUp(users)

Spec == Init /\ [][Next]_<<holder, waiting>>
====
