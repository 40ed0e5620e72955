---- MODULE AckLedger ----
\* An outside account of what non-controlling function B has been asked to acknowledge. It sees only B's messages.
\* On a faultless link a client's nth Floor Ack answers the nth message that asked it for one, whatever the types.
EXTENDS Cast

\* asks: one entry for each message that asked B for a Floor Ack. owed: for each client, the entries it has to answer.
EmptyLedger == [asks |-> <<>>, owed |-> [client \in Clients |-> <<>>], faults |-> {}]

Asked(ledger, message, sent) ==
  LET clients == {output.peer : output \in {o \in sent : o.port = "participants" /\ o.message.type = message.type /\ o.message.ackRequired}}
      ask == [type |-> message.type, references |-> References(message), clients |-> clients, heard |-> {}, answered |-> FALSE]
  IN [ledger EXCEPT !.asks = Append(@, ask),
                    !.owed = [c \in Clients |-> IF c \in clients THEN Append(@[c], Len(ledger.asks) + 1) ELSE @[c]]]

Heard(ledger, client) ==
  IF ledger.owed[client] = <<>> THEN ledger
  ELSE [ledger EXCEPT !.asks[Head(ledger.owed[client])].heard = @ \cup {client}, !.owed[client] = Tail(@)]

IsFulfilled(ask, policy, server) ==
  IF ask.references # <<>> THEN ask.heard # {}
  ELSE \/ policy = "Immediate"
       \/ policy = "First" /\ ask.heard # {}
       \/ \A client \in ask.clients \ ask.heard : ~IsServed(server, client)

Answered(ledger, ack, policy, server) ==
  LET open == {i \in DOMAIN ledger.asks :
                 LET ask == ledger.asks[i]
                 IN ~ask.answered /\ ask.type = ack.acknowledged.messageType /\ ask.references = References(ack)}
      ripe == {i \in open : IsFulfilled(ledger.asks[i], policy, server)}
      Oldest(entries) == CHOOSE i \in entries : \A j \in entries : i <= j
  IN IF open = {} THEN [ledger EXCEPT !.faults = @ \cup {"unasked"}]
     ELSE IF ripe = {} THEN [ledger EXCEPT !.faults = @ \cup {"early"}, !.asks[Oldest(open)].answered = TRUE]
     ELSE [ledger EXCEPT !.asks[Oldest(ripe)].answered = TRUE]

\* The ledger after one step of B.
Entered(ledger, policy, event, result) ==
  LET sent == Fp_Sent(result)
      received ==
        IF event.type # "receive" THEN ledger
        ELSE IF event.port = "controlling" /\ event.message.type \in Acknowledgeable /\ event.message.ackRequired
          THEN Asked(ledger, event.message, Range(sent))
        ELSE IF event.port = "participants" /\ event.message.type = "FloorAck" THEN Heard(ledger, event.peer)
        ELSE ledger
  IN Fp_Fold(LAMBDA book, output : Answered(book, output.message, policy, result.state), received,
             SelectSeq(sent, LAMBDA output : output.port = "controlling" /\ output.message.type = "FloorAck"))

\* A message for one client goes unacknowledged if that client leaves: nobody can say that it arrived.
Outstanding(ledger, server) ==
  {ask \in Range(ledger.asks) : ~ask.answered /\ (ask.references = <<>> \/ IsServed(server, Head(ask.references)))}
====
