(* Every definition and final statement. There are no proofs here: Theorems.v proves each statement.

   To read this file you need only the following.
     {set T}         the subsets of a finite set T, whose members are the elements of the matroid
     {set {set T}}   the families of such subsets
     A :|: B, A :&: B, A :\: B, A :\ e, ~: A    union, intersection, difference, less e, complement
     set0, setT, #|A|                           the empty set, all of T, the size of A
     [set x | P], [set f x | x in A]            the set of all x with P; the image of A
     e |: A, cover F, [set e; f]                A with e added, the union of F, the set {e, f}
     [/\ P, Q & R], exists2 x, P & Q            P and Q and R; there is an x with P and Q
     &&, ||, ~~, ==, != and /\, \/, ~, =, <>    two spellings of and, or, not, equal, unequal *)
From mathcomp Require Import all_ssreflect.
Set Implicit Arguments.
Unset Strict Implicit.

Section Definitions.
Variable T : finType.
Implicit Types (A B C I X R Q Z : {set T}) (M N F s : {set {set T}}) (e f : T).

(* ---- Binary matroids ---- *)

(* The sum of two sets over GF(2): their symmetric difference. *)
Definition sum A B := (A :\: B) :|: (B :\: A).
(* A binary matroid is given by its cycle space M. For a graph, that is the family of the edge sets
   in which every vertex has even degree. *)
Definition binary M := set0 \in M /\ forall A B, A \in M -> B \in M -> sum A B \in M.
Definition dependent M X := [exists C in M, (C != set0) && (C \subset X)].
Definition independent M X := ~~ dependent M X.
(* A circuit is a minimal dependent set, and a cycle is a union of circuits. *)
Definition circuit M C := minset (dependent M) C.
Definition is_cycle M X := X == \bigcup_(C | circuit M C && (C \subset X)) C.
(* The rank of X is the largest size of an independent subset. *)
Definition rank M X := \max_(I : {set T} | (I \subset X) && independent M I) #|I|.
Definition corank M := #|T| - rank M setT.
Definition coindependent M X := rank M (~: X) == rank M setT.
(* Contraction and deletion of a set. Its elements stay in T as coloops, which lie in no circuit
   and no row, and do not count towards the corank. *)
Definition contract M X := [set C :\: X | C in M].
Definition delete M X := [set C in M | [disjoint C & X]].
Definition restrict M X := [set C in M | C \subset X].
(* The component of e holds the elements that lie in a circuit with e. *)
Definition component M e := [set f | [exists C, [&& circuit M C, e \in C & f \in C]]].
(* Connected apart from coloops: any two elements that lie in circuits lie in a common one. *)
Definition connected M :=
  forall e f, e \in cover M -> f \in cover M -> exists C, [&& circuit M C, e \in C & f \in C].
(* Tutte's definition: there is no 1-separation and no 2-separation. *)
Definition separation M k X :=
  [&& k <= #|X|, k <= #|~: X| & rank M X + rank M (~: X) < rank M setT + k].
Definition three_connected M := forall X, ~~ separation M 1 X /\ ~~ separation M 2 X.

(* ---- Cycle systems, as in the paper ---- *)

(* The elements that lie in exactly one member of s. *)
Definition unique_union s := [set e | #|[set R in s | e \in R]| == 1].
(* Corank-many cycles, the rows, such that each nonempty subfamily has a dependent unique union.
   Two equal rows would have an empty one, so nothing is lost by taking a set of rows. *)
Definition system M F :=
  [/\ #|F| = corank M,
      forall R, R \in F -> is_cycle M R
    & forall s, s \subset F -> s != set0 -> dependent M (unique_union s)].
Definition has_system M := exists F, system M F.
Definition exposed F e := e \in unique_union F.
Definition has_fundamental_system M := exists2 F, system M F &
  forall R, R \in F -> circuit M R /\ exists2 e, e \in R & exposed F e.
(* A restriction of corank 3 divides R into four series classes. Every cross does so. *)
Definition crossed M R := exists A B,
  [/\ A \in M, B \in M, corank (restrict M (R :|: A :|: B)) = 3
    & forall a b : bool, exists e, [/\ e \in R, (e \in A) = a & (e \in B) = b]].
(* R spans a further element e, which is no loop, and M/e is connected. *)
Definition chorded M R := exists e C,
  [/\ C \in M, C :\: R = [set e], [set e] \notin M & connected (contract M [set e])].
(* The sum of a subfamily holds the elements that it covers an odd number of times. *)
Definition sum_of s := [set e | odd #|[set R in s | e \in R]|].
(* F is a basis of the cycle space: each member of M is the sum of exactly one subfamily. *)
Definition cycle_basis M F :=
  F \subset M /\ forall C, C \in M -> exists! s, s \subset F /\ sum_of s = C.

(* ---- 2-sums ---- *)

(* Two connected matroids share just p, no loop of either. Their 2-sum has p as a coloop. *)
Definition summands M N p := [/\ binary M /\ binary N, connected M /\ connected N,
  cover M :&: cover N = [set p] & [set p] \notin M :|: N].
Definition two_sum M N p := delete [set sum A B | A in M, B in N] [set p].
(* What a row leaves in the summand M, with p if it crosses. *)
Definition trace M p R := let A := R :&: cover M in if A \in M then A else p |: A.
Definition inside F X := [set R in F | R \subset X].
Definition full M F X := #|inside F X| == corank (restrict M X).
Implicit Types P : {set {set {set T}}}.
(* `tree P M`: M is a tree of 2-sums of the parts in P. An element of two parts is a marker. *)
Definition elements P := cover (cover P).
Inductive tree : {set {set {set T}}} -> {set {set T}} -> Prop :=
| one_part N : binary N -> connected N -> 2 < #|cover N| -> tree [set N] N
| joined P P' M N p : tree P M -> tree P' N -> p \in cover M -> p \in cover N ->
    elements P :&: elements P' = [set p] -> tree (P :|: P') (two_sum M N p).
Definition marker P M N e := [/\ M \in P, N \in P, M != N, e \in cover M & e \in cover N].
(* All that we ask of the parts. Circuits, bonds and 3-connected parts have it, if no two bonds are
   adjacent. That fact, and the existence of such a tree, are classical and not proved here. *)
Definition bridged P := forall M N e, marker P M N e ->
  connected (contract M [set e]) \/ connected (contract N [set e]).
(* Some system exposes those elements of X that it covers, each in its own row. *)
Definition exposes M X := exists2 F, system M F & forall R Q e f,
  R \in F -> Q \in F -> e \in R :&: X -> f \in Q :&: X -> (e = f <-> R = Q).
(* The side beyond the element e of the part N is the least set that holds e, and holds each other
   part that it meets. With it come the local row of R at N, and the heavy markers of N. *)
Definition beyond P N e := \bigcap_(X : {set T} |
  (e \in X) && [forall K in P :\ N, [disjoint cover K & X] || (cover K \subset X)]) X.
Definition local P M N R := [set e in cover N | R :&: beyond P N e \notin M].
Definition heavy P M F N := [set e in cover N | ~~ full M F (beyond P N e)].
Definition selection F (local : {set T} -> {set T}) (heavy : {set T}) s :=
  [/\ s \subset F, forall R, R \in F -> [disjoint local R & heavy] -> (R \in s) = (local R != set0)
    & forall e, e \in heavy -> #|[set R in s | e \in local R]| = 1].

(* ---- Thetas ---- *)

(* In the incidence graph of F, an edge (R, e) joins the row R to its element e. These are the
   edges of the walk R, e1, R1, e2, R2, ..., e, for steps = [:: (e1, R1); (e2, R2); ...]. *)
Fixpoint walk_edges R (steps : seq (T * {set T})) e : seq ({set T} * T) :=
  if steps is (f, R') :: rest then (R, f) :: (R', f) :: walk_edges R' rest e else [:: (R, e)].
(* Three walks from one row to one element, on which no edge is used twice. *)
Definition has_theta F := exists R e p1 p2 p3,
  let edges := walk_edges R p1 e ++ walk_edges R p2 e ++ walk_edges R p3 e in
  uniq edges && all (fun edge => (edge.1 \in F) && (edge.2 \in edge.1)) edges.
End Definitions.

(* ---- The statements. All but the last section speak of any binary matroid M. ---- *)

Definition P1 := forall (T : finType) (M F : {set {set T}}), binary M -> system M F ->
  (forall I, independent M I -> system (contract M I) [set R :\: I | R in F]) /\
  (forall R e, R \in F -> e \in R -> exposed F e -> system (delete M [set e]) (F :\ R)).
Definition P2 := forall (T : finType) (M F : {set {set T}}) C, binary M -> system M F ->
  circuit M C -> exists2 s : {set {set T}}, s \subset F & unique_union s = C.
(* Each row has a home, a component. Any other component that it meets is deeper. *)
Definition P3 := forall (T : finType) (M F : {set {set T}}), binary M -> system M F ->
  (connected M -> forall R, R \in F -> circuit M R) /\
  exists (home : {set T} -> {set T}) (depth : {set T} -> nat),
  [/\ forall R, R \in F -> exists2 e, e \in R & home R = component M e,
      forall R e, R \in F -> e \in R :\: home R -> depth (home R) < depth (component M e)
    & forall e (X := component M e), system (restrict M X) [set R :&: X | R in F & home R == X]].
Definition P4 := forall (T : finType) (M F : {set {set T}}), binary M -> system M F ->
  (forall R, R \in F -> circuit M R) -> cycle_basis M F.

Definition Lemma_1 := forall (T : finType) (M F : {set {set T}}),
  binary M -> #|F| = corank M -> (forall R, R \in F -> is_cycle M R) ->
  system M F <-> forall Z, Z != set0 -> coindependent M Z -> exists2 R, R \in F & #|R :&: Z| = 1.
Definition Lemma_3 := forall (T : finType) (M F : {set {set T}}) R, binary M -> system M F ->
  R \in F -> (connected M -> ~ crossed M R) /\ ~ chorded M R.
(* N is M without p, which is in series or in parallel with q. *)
Definition Lemma_4 := forall (T : finType) (M N : {set {set T}}) p q, binary M -> p != q ->
  (forall C, C \in M -> (p \in C) = (q \in C)) /\ N = contract M [set p] \/
  circuit M [set p; q] /\ N = delete M [set p] ->
  (has_system M <-> has_system N) /\ (has_fundamental_system M <-> has_fundamental_system N).
(* Contract I, and delete a set D of loops and parallel copies. The rows that avoid D survive. *)
Definition Lemma_4_rows := forall (T : finType) (M F : {set {set T}}) I (D : {set T}),
  binary M -> system M F -> independent M I -> let N := contract M I in
  (forall p, p \in D -> [set p] \in N \/ exists2 q, q \notin D & [set p; q] \in N) ->
  exists2 G, system (delete N D) G & forall R, R \in F -> [disjoint R :\: I & D] -> R :\: I \in G.

(* The rules contract, component and parallel of a certificate, and the two halves of core. *)
Definition Short_rules := forall (T : finType) (M : {set {set T}}), binary M ->
  [/\ forall I, independent M I -> has_system M -> has_system (contract M I),
      forall X (N := restrict M X), (forall C, circuit M C -> C \subset X \/ [disjoint C & X]) ->
        (has_system M -> has_system N) /\ (has_fundamental_system M -> has_fundamental_system N),
      forall p q, p != q -> circuit M [set p; q] -> has_system M -> has_system (delete M [set p]),
      has_system M -> exists2 F, system M F & forall R, R \in F -> circuit M R
    & forall F, system M F -> (forall R, R \in F -> circuit M R) ->
        (forall R, R \in F -> ~ crossed M R /\ ~ chorded M R) /\
        (forall Z, Z != set0 -> coindependent M Z -> exists2 R, R \in F & #|R :&: Z| = 1)].

Definition Lemma_5b := forall (T : finType) (M F : {set {set T}}),
  binary M -> cycle_basis M F -> ~ has_theta F -> system M F.
(* The rows are split into numbered groups that share only x and y. *)
Definition Lemma_5c := forall (T : finType) (F : {set {set T}}) (group : {set T} -> nat) x y,
  [set x; y] \notin F ->
  (forall R Q e, R \in F -> Q \in F -> group R != group Q -> e \in R :&: Q -> e \in [set x; y]) ->
  (forall i, ~ has_theta ([set x; y] |: [set R in F | group R == i])) -> ~ has_theta F.
Definition Lemma_5d := forall (T : finType) (F : {set {set T}}) R Q x,
  R != Q -> [set S in F | x \in S] = [set R; Q] ->
  let merged := sum R Q |: (F :\: [set R; Q]) in
  (~ has_theta F -> ~ has_theta merged) /\
  (R :&: Q = [set x] -> sum R Q \notin F -> ~ has_theta merged -> ~ has_theta F).

Definition Lemma_8 := forall (T : finType) (M1 M2 F : {set {set T}}) p, summands M1 M2 p ->
  let M := two_sum M1 M2 p in let G := inside F (cover M1) in
  (#|F| = corank M -> (forall R, R \in F -> circuit M R) -> full M F (cover M1) ->
   system M F <-> (forall R, R \in F -> p \in trace M1 p R -> system M1 (trace M1 p R |: G)) /\
                  system M2 [set trace M2 p R | R in F :\: G]) /\
  (system M F -> connected (contract M1 [set p]) -> full M F (cover M1) || full M F (cover M2)).
Definition Theorem_9 := forall (T : finType) P (M F : {set {set T}}), tree P M -> bridged P ->
  cycle_basis M F -> (forall R, R \in F -> circuit M R) -> system M F <->
  [/\ forall N K e, marker P N K e -> e \notin heavy P M F N :&: heavy P M F K,
      forall N R, N \in P -> R \in F -> #|local P M N R :&: heavy P M F N| <= 1
    & forall N s, N \in P -> selection F (local P M N) (heavy P M F N) s ->
        #|s| = corank N /\ system N [set local P M N R | R in s]].
Definition Main_theorem_part_3 := forall (T : finType) (M : {set {set T}}), binary M ->
  (has_system M <-> forall e (X := component M e), 2 < #|X| -> has_system (restrict M X)) /\
  forall P, tree P M -> bridged P -> has_system M <-> exists given : {set {set T}} -> {set T},
    (forall N K e, marker P N K e -> e \in given N :|: given K) /\
    (forall N, N \in P -> exposes N (given N)).

(* ---- Graphs, and examples. A graph is a list of edges; 'I_n is the set {0, ..., n - 1}. ---- *)

Definition valency (edges : seq (nat * nat)) (A : {set 'I_(size edges)}) v :=
  \sum_(i in A) (((nth (0, 0) edges i).1 == v) + ((nth (0, 0) edges i).2 == v)).
Definition graph edges := [set A : {set 'I_(size edges)} |
  all (fun edge => ~~ odd (valency A edge.1) && ~~ odd (valency A edge.2)) edges].
Definition triangles_at edges v := [set C in graph edges | (#|C| == 3) && (valency C v > 0)].
Definition complete n := [seq (u, v) | v <- iota 0 n, u <- iota 0 v].           (* all u < v < n *)
Definition k33 := [seq (u, v) | u <- [:: 0; 1; 2], v <- [:: 3; 4; 5]].

Definition Graphs_are_binary := forall edges, binary (graph edges).
Definition Example_K4 := let M := graph (complete 4) in
  [/\ three_connected M, system M (triangles_at (complete 4) 0)
    & exists F, [/\ cycle_basis M F, forall R, R \in F -> circuit M R & has_theta F]].

Definition Example_K33 := ~ has_system (graph k33).
Definition Lemma_20 := forall F (K5 := complete 5),
  system (graph K5) F <-> exists2 v, v < 5 & F = triangles_at K5 v.
(* No clash: if M/I less D is K5, with its edges renamed by h, the surviving rows share a vertex. *)
Definition Lemma_20_clash := forall (T : finType) (M F : {set {set T}}) I (D : {set T}) h,
  binary M -> system M F -> independent M I -> let N := contract M I in let K5 := complete 5 in
  (forall p, p \in D -> [set p] \in N \/ exists2 q, q \notin D & [set p; q] \in N) ->
  injective h -> delete N D = [set h @: C | C : {set 'I_(size K5)} in graph K5] ->
  exists2 v, v < 5 & forall R (C : {set 'I_(size K5)}), R \in F -> [disjoint R :\: I & D] ->
    R :\: I = h @: C -> C \in triangles_at K5 v.

(* ---- Part 2 of the main theorem ---- *)

Definition Theorem_16 := forall (T : finType) (M F : {set {set T}}),
  binary M -> three_connected M -> cycle_basis M F -> system M F <-> ~ has_theta F.

(* ---- Part 1 of the main theorem ---- *)

Section Moves.
Variable T : finType.
Implicit Types (K L Q R X : {set T}) (F G M s : {set {set T}}) (e : T).
Definition span F := [set sum_of s | s in powerset F].
(* The rows and a hole are the vertices of a connected graph: an edge leaves each set of rows. *)
Definition star_system F := (forall e, #|[set R in F | e \in R]| <= 2) /\
  forall s, s \subset F -> s != set0 -> sum_of s != set0.
(* Each row is two of the spokes K and an edge of its own. No two rows have the same spokes. *)
Definition cone_system F := exists2 K, {in F &, injective (fun R => R :&: K)} &
  forall R, R \in F -> exists e, [/\ #|R| = 3, R :\: K = [set e] & exposed F e].
Definition triangular F L := [/\ L \in F, #|L| = 3 & circuit (span F) L].
Inductive built : {set {set T}} -> Prop :=
| from_cone F : cone_system F -> built F
| from_star F : star_system F -> built F
| glue_ears F G L e : built F -> built G -> triangular F L -> triangular G L -> e \in L ->
    exposed F e -> exposed G e -> cover F :&: cover G \subset L -> built (F :|: G)
| fill_disc F G L : built F -> triangular F L -> star_system G -> sum_of G = L ->
    cover F :&: cover G \subset L -> built (F :\ L :|: G)
| rub_out_one F R e : built F -> [set S in F | e \in S] = [set R] -> built (F :\ R)
| rub_out_two F R Q e : built F -> R != Q -> [set S in F | e \in S] = [set R; Q] ->
    built (sum R Q |: (F :\: [set R; Q])).
(* The triangle L separates, and X holds some of its bridges, but not all. *)
Definition separates M L X := [/\ L \in M, #|L| = 3, X != set0, X \proper ~: L
  & forall C, C \in contract M L -> C :&: X \in contract M L].
End Moves.

(* T + bool is T with two further elements to rub out, and inl @: R is the copy of R there. *)
Definition Theorem_22 := forall (T : finType) (F : {set {set T}}),
  (built F -> system (span F) F) /\
  forall M, binary M -> three_connected M -> 3 < #|T| -> system M F ->
    M = span F /\ built [set @inl T bool @: R | R : {set T} in F].
Definition Lemma_11 := forall (T : finType) (M F : {set {set T}}) L X,
  binary M -> three_connected M -> system M F -> separates M L X -> let G := inside F (X :|: L) in
  system (restrict M (X :|: L)) (if L \in span G then G else L |: G).
Definition Lemma_13b := forall (T : finType) (M F : {set {set T}}) L X,
  binary M -> three_connected M -> system M F -> separates M L X -> L \in F ->
  exists2 e, e \in L & exposed F e.

(* ---- Gluing the pieces. A piece is given by its set of elements. ---- *)

Section Pieces.
Variables (T : finType) (N : {set {set T}}).
Implicit Types (C E K L R : {set T}) (A B P : {set {set T}}) (c : {set T} -> {set {set T}}).
(* The pieces A meet the pieces B in just the triangle L, and each cycle splits there. *)
Definition joins A B L := [/\ L \in N /\ #|L| = 3, cover A :&: cover B = L,
  exists2 E, E \in A & L \subset E, exists2 E, E \in B & L \subset E
  & forall C, C \in N -> C \subset cover A :|: cover B ->
    exists2 K, K \in N & K \subset cover A /\ sum C K \subset cover B].
(* A tree of pieces. Of a piece we ask only that it has no separating triangle. *)
Inductive pieces : {set {set T}} -> Prop :=
| one_piece E : 3 < #|E| -> (forall L, L \in restrict N E -> #|L| = 3 ->
    connected (contract (restrict N E) L)) -> pieces [set E]
| two_trees A B L : pieces A -> pieces B -> joins A B L -> pieces (A :|: B).
Definition gluing P E E' L :=
  [/\ E \in P /\ E' \in P, E != E', L \in N /\ #|L| = 3, L \subset E & L \subset E'].
(* A system c E for each piece E, with conditions 1 and 2 of the theorem; and the rows of N. *)
Definition fitting P c := [/\ forall E, E \in P -> system (restrict N E) (c E),
  forall E E' L, gluing P E E' L -> L \notin c E ->
    [/\ L \in c E', star_system (c E) & sum_of (c E) = L]
  & forall E E' L, gluing P E E' L -> L \in c E -> L \in c E' ->
    exists2 e, e \in L & forall K, K \in P -> e \in K -> exposed (c K) e].
Definition glued P c :=
  [set R : {set T} | [exists E in P, R \subset E] && [forall E in P, (R \subset E) ==> (R \in c E)]].
End Pieces.

(* N is a tree of pieces. The separating triangles of any such tree are its gluing triangles, and
   the systems of N correspond one to one to the fitting choices. *)
Definition Theorem_14 := forall (T : finType) (N : {set {set T}}),
  binary N -> three_connected N -> 3 < #|T| -> (exists2 P, pieces N P & cover P = setT) /\
  forall P, pieces N P -> cover P = setT ->
  [/\ forall L, (exists X, separates N L X) <-> exists E E', gluing N P E E' L,
      forall F, system N F <-> exists2 c, fitting N P c & glued P c = F
    & forall c c', fitting N P c -> fitting N P c' -> glued P c = glued P c' -> {in P, c =1 c'}].

(* Each row that crosses the cut L is replaced by its halves, which gain their end l. *)
Definition split_along (T : finType) (N F : {set {set T}}) (L X : {set T}) :=
  [set H in N | [exists R in F, if (R \subset X :|: L) || (R \subset ~: X) then H == R
    else [exists l in L, (H == l |: (R :&: X)) || (H == l |: (R :\: X))]]].
(* N is M + L. M is the restriction to S, which spans N, and is 3-connected as a matroid on S. *)
Definition Lemma_12 := forall (T : finType) (N F : {set {set T}}) (L X S : {set T}),
  binary N -> three_connected N -> separates N L X -> ~: S \subset L -> coindependent N (~: S) ->
  three_connected [set C : {set {e | e \in S}} | val @: C \in N] -> system (restrict N S) F ->
  let H := split_along N F L X in let G := if L \subset cover H then H else L |: H in
  system N G /\ forall e, e \in S -> exposed G e = exposed F e.

(* S holds the old elements, and `order` lists the separating triangles. A new element's home is the
   first that holds it. Those of the exposed ones are spare, and the other rows are kept. *)
Section NewElements.
Variables (T : finType) (S : {set T}) (order : seq {set T}).
Implicit Types (F G : {set {set T}}) (L : {set T}).
Definition home_of e := head set0 [seq L : {set T} <- order | e \in L].
Definition spare G := [set home_of e | e in unique_union G :\: S].
Definition kept G := G :\: spare G.
Definition removable G := spare G \subset G /\
  forall e, e \notin S -> 1 < #|[set R in G | e \in R]| -> #|[set R in kept G | e \in R]| = 2.
(* The rows G fall into groups, whose sums are the rows F. *)
Definition merges G F := exists2 into, {in G, forall R, into R \in F} &
  forall D, D \in F -> sum_of [set R in G | into R == D] = D.
End NewElements.
(* M is as in Lemma 12. `extend` is a bijection, and its inverse drops the spare rows and merges. *)
Definition Theorem_15 := forall (T : finType) (N : {set {set T}}) (S : {set T}) order,
  binary N -> three_connected N -> 3 < #|S| -> coindependent N (~: S) ->
  three_connected [set C : {set {e | e \in S}} | val @: C \in N] ->
  (forall L, L \in order -> exists X, separates N L X) ->
  (forall e, e \notin S -> e \in home_of order e) -> let M := restrict N S in exists extend,
  (forall G, system N G /\ removable S order G <-> exists2 F, system M F & extend F = G) /\
  forall F, system M F -> (forall e, e \in S -> exposed (extend F) e = exposed F e) /\
    forall F', system M F' -> merges (kept S order (extend F)) F' <-> F' = F.

(* ---- Matroids that need not be binary ---- *)

(* Let M list the circuits, or all dependent sets, of any matroid. Then `dependent` and `system`
   have their usual meaning. Of the independence axioms, only augmentation is not automatic. *)
Definition matroid (T : finType) (M : {set {set T}}) := forall I J, independent M I ->
  independent M J -> #|I| < #|J| -> exists2 e, e \in J :\: I & independent M (e |: I).
Definition Lemma_2 := forall (T : finType) (M : {set {set T}}), matroid M -> has_system M ->
  exists2 N, binary N & forall X, dependent M X = dependent N X.
Definition Binary_matroids := forall (T : finType) (M : {set {set T}}), binary M -> matroid M.
Definition Example_U24 := let M := [set X : {set 'I_4} | 2 < #|X|] in matroid M /\ ~ has_system M.
