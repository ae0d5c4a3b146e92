(* Every definition and final statement. There are no proofs here: Theorems.v proves each statement.

   To read this file you need only the following.
     {set T}         the subsets of a finite set T, whose members are the elements of the matroid
     {set {set T}}   the families of such subsets
     A :|: B, A :&: B, A :\: B, A :\ e, ~: A    union, intersection, difference, less e, complement
     set0, setT, #|A|                           the empty set, all of T, the size of A
     [set x | P], [set f x | x in A]            the set of all x with P; the image of A
     &&, ||, ~~, ==, != and /\, \/, ~, =, <>    two spellings of and, or, not, equal, unequal *)
From mathcomp Require Import all_ssreflect.
Set Implicit Arguments.
Unset Strict Implicit.

Section Definitions.
Variable T : finType.
Implicit Types (A B C I X R : {set T}) (M F s : {set {set T}}) (e f : T).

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

(* The sum of a subfamily holds the elements that it covers an odd number of times. *)
Definition sum_of s := [set e | odd #|[set R in s | e \in R]|].

(* F is a basis of the cycle space: each member of M is the sum of exactly one subfamily. *)
Definition cycle_basis M F :=
  F \subset M /\ forall C, C \in M -> exists! s, s \subset F /\ sum_of s = C.

(* ---- Thetas ---- *)

(* In the incidence graph of F, an edge (R, e) joins the row R to its element e. These are the
   edges of the walk R, e1, R1, e2, R2, ..., e, for steps = [:: (e1, R1); (e2, R2); ...]. *)
Fixpoint walk_edges R (steps : seq (T * {set T})) e : seq ({set T} * T) :=
  if steps is (f, R') :: rest then (R, f) :: (R', f) :: walk_edges R' rest e else [:: (R, e)].

(* Three walks from one row to one element, on which no edge is used twice. *)
Definition has_theta F :=
  exists R e p1 p2 p3,
    let edges := walk_edges R p1 e ++ walk_edges R p2 e ++ walk_edges R p3 e in
    uniq edges && all (fun edge => (edge.1 \in F) && (edge.2 \in edge.1)) edges.

End Definitions.

(* ---- The statements. Each speaks of every binary matroid M on every finite set T. ---- *)

Definition Lemma_1 := forall (T : finType) (M F : {set {set T}}),
  binary M -> #|F| = corank M -> (forall R, R \in F -> is_cycle M R) ->
  system M F <-> forall Z, Z != set0 -> coindependent M Z -> exists2 R, R \in F & #|R :&: Z| = 1.
