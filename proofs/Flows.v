(* Menger's theorem on edge-disjoint paths in a simple graph, by augmenting a flow. *)
From mathcomp Require Import all_ssreflect.
Set Implicit Arguments.
Unset Strict Implicit.

Section Flows.
Variables (V : finType) (adjacent : pred (V * V)) (source sink : V).
Implicit Types (a : V * V) (D P Q : {set V * V}) (S : {set V}) (p : seq V).

Definition flip a := (a.2, a.1).
Lemma flipK : involutive flip. Proof. by case. Qed.
Hypothesis adjacent_flip : forall a, adjacent a -> adjacent (flip a).

Fixpoint arcs x p := if p is y :: q then (x, y) :: arcs y q else [::].

(* The arcs P are a flow of value k: under any weights, their tails and heads cancel, but for k
   tails at the source and k heads at the sink. *)
Definition flow k P := forall w : V -> nat,
  \sum_(a in P) w a.1 + k * w sink = \sum_(a in P) w a.2 + k * w source.

Definition trail D p :=
  [/\ last source p = sink, uniq (arcs source p) & {subset arcs source p <= D}].

Lemma trail_or_cut D : (exists p, trail D p) \/
  exists S, [/\ source \in S, sink \notin S & forall a, a \in D -> a.1 \in S -> a.2 \in S].
Proof.
pose step := [rel x y | (x, y) \in D].
have [/connectP[p0 /shortenP[p pP /andP[_ pU] _] E]|far] := boolP (connect step source sink).
  left; exists p; split=> //.
    apply: (@map_uniq _ _ snd); suff -> : map snd (arcs source p) = p by [].
    by elim: (p) (source) => //= y q IH x; rewrite IH.
  by apply/allP; elim: (p) (source) pP => //= y q IH x /andP[-> /IH].
right; exists [set x | connect step source x]; split; rewrite ?inE //.
by case=> x y xy; rewrite !inE => /connect_trans; apply; apply: connect1.
Qed.

Lemma trail_flow D p : trail D p -> flow 1 [set a in arcs source p].
Proof.
case=> pE pU _ w; rewrite -pE !mul1n !(eq_bigl _ _ (in_set _)) -!big_uniq //.
elim: (p) (source) => [|y q IH] x /=; rewrite ?big_nil // !big_cons /=.
by rewrite -addnA IH addnC (addnC (w y)).
Qed.

Lemma flowD k P Q : Q \subset P -> flow 1 Q -> flow k.+1 P <-> flow k (P :\: Q).
Proof.
move=> /setIidPr QP fQ; split=> fP w; move: (fP w) (fQ w) => /eqP E;
  rewrite !mul1n => EQ; apply/eqP; move: E;
  by rewrite !(big_setID (A := P) Q) QP /= !mulSn addnACA EQ [X in _ == X + _ -> _]/=
     (addnACA _ (\sum_(a in P :\: Q) w a.2)) eqn_add2l.
Qed.

(* A flow along the edges, which uses none in both directions. *)
Definition oriented P := forall a, a \in P -> adjacent a && (flip a \notin P).

Lemma flow_cancel k P : flow k P -> flow k [set a in P | flip a \notin P].
Proof.
move=> fP w; rewrite !(eq_bigl _ _ (in_set _)); move/eqP: (fP w).
rewrite !(bigID (fun a => flip a \in P) (mem P)) /= -!addnA.
suff -> : \sum_(a in P | flip a \in P) w a.1 = \sum_(a in P | flip a \in P) w a.2.
  by rewrite eqn_add2l => /eqP.
by rewrite (reindex_inj (inv_inj flipK)); apply: eq_bigl => a; rewrite /= flipK andbC.
Qed.

Definition leaving S := [set a | [&& adjacent a, a.1 \in S & a.2 \notin S]].

Lemma flow_or_cut k : (exists P, flow k P /\ oriented P) \/
  exists S, [/\ source \in S, sink \notin S & #|leaving S| < k].
Proof.
elim: k => [|k [[P [fP oP]]|[S [sS tS /ltnW small]]]]; last by right; exists S.
  by left; exists set0; split=> [w|a]; rewrite ?big_set0 ?inE.
have [[p tp]|[S [sS tS shut]]] := trail_or_cut [set a | adjacent a && (a \notin P)].
  have [_ _ new] := tp; set Q := [set a in arcs source p].
  left; exists [set a in P :|: Q | flip a \notin P :|: Q]; split.
    apply/flow_cancel/(flowD _ (subsetUr P Q) (trail_flow tp)).
    suff -> : (P :|: Q) :\: Q = P by [].
    apply/setP=> a; rewrite !inE; case: (boolP (a \in arcs _ _)) => [/new|_]; rewrite ?orbF //.
    by rewrite inE => /andP[_ /negbTE].
  move=> a; rewrite inE => /andP[aPQ]; rewrite [flip a \in [set _ in _ | _]]inE => /negbTE->.
  by rewrite andbT; move: aPQ; rewrite !inE => /orP[/oP|/new]; rewrite ?inE => /andP[].
right; exists S; split=> //; move: (fP (fun x => x \in S)).
rewrite sS (negbTE tS) muln0 muln1 addn0.
rewrite (eq_bigr (fun a => (a.2 \in S) + (a \in leaving S))) => [|a /oP/andP[adj back]].
  rewrite big_split => /addnI <-;
    rewrite ltnS -sum1_card [X in X <= _]big_mkcond [X in _ <= X]big_mkcond.
  apply: leq_sum => a _; case: ifP => //; rewrite inE => /and3P[adj a1 a2].
  by case: ifP => // aP; case/negP: a2; apply: shut; rewrite // inE adj aP.
move: (shut (flip a)); rewrite !inE adjacent_flip // adj back /= => /(_ isT)/implyP.
by case: (a.1 \in S); case: (a.2 \in S).
Qed.

Lemma flow_trail k P :
  flow k.+1 P -> exists2 p, trail P p & flow k (P :\: [set a in arcs source p]).
Proof.
move=> fP; have [[p tp]|[S [sS tS shut]]] := trail_or_cut P.
  exists p => //; apply/(flowD _ _ (trail_flow tp)) => //.
  by apply/subsetP=> a; rewrite inE; case: tp => _ _; apply.
have: \sum_(a in P) (a.1 \in S) <= \sum_(a in P) (a.2 \in S).
  by apply: leq_sum => a /shut; case: (a.1 \in S) => // ->.
move: (fP (fun x => x \in S)); rewrite sS (negbTE tS) muln0 muln1 addn0 => ->.
by rewrite addnS ltnNge leq_addr.
Qed.

Lemma flow_trails k P : flow k P -> exists ps,
  let used := flatten (map (arcs source) ps) in
  [/\ size ps = k, all (fun p => last source p == sink) ps, uniq used & {subset used <= P}].
Proof.
elim: k P => [|k IH] P; first by exists [::].
case/flow_trail=> p [pE pU pP] /IH[ps [<- psE psU psP]]; exists (p :: ps); split=> //=.
- by rewrite pE eqxx.
- by rewrite cat_uniq pU psU andbT; apply/hasPn=> a /psP; rewrite !inE => /andP[].
by move=> a; rewrite mem_cat => /orP[/pP|/psP/setDP[]].
Qed.

End Flows.
