---- MODULE Links ----
\* A link is the sequence of messages under way in one direction, oldest first. These are the faults it can have.
EXTENDS Sequences, Naturals

LinkFaults == {"loss", "duplication", "reordering"}

CanSuffer(link, fault) == Len(link) >= IF fault = "reordering" THEN 2 ELSE 1

\* The oldest message is lost, or arrives once more after all the others, or arrives only then.
Suffered(link, fault) ==
  CASE fault = "loss" -> Tail(link)
    [] fault = "duplication" -> Append(link, Head(link))
    [] fault = "reordering" -> Append(Tail(link), Head(link))
====
