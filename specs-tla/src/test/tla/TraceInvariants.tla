---- MODULE TraceInvariants ----
\* What every recorded call of the generated Java must keep, after each step. CallTracesTest hands these to TLC.
\* @accept UNUSED It is checked on recorded calls, not in a model.
EXTENDS ServerProperties

ForEachServer(nodes, Holds(_)) == \A i \in DOMAIN nodes : nodes[i].node = "Server" => Holds(nodes[i].state)

OneHolder(nodes) == ForEachServer(nodes, HasOneHolder)
OrderedQueues(nodes) == ForEachServer(nodes, HasOrderedQueue)
NoReceiveOnlyClientIsServed(nodes) == ForEachServer(nodes, ServesNoReceiveOnlyClient)
====
