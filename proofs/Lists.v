(* The finite sets of the library do not compute. So for small examples we write a set as an
   increasing list of numbers, and prove once that each definition can be worked out on lists. *)
From mathcomp Require Import all_ssreflect.
From CycleSystems Require Import Statements.
Set Implicit Arguments.
Unset Strict Implicit.

Section Sublists.
Variable A : eqType.
Implicit Types (s l : seq A) (P : pred A).

Fixpoint sublists s := if s is x :: r then let ls :=
  sublists r in map (cons x) ls ++ ls else [:: [::]].

Lemma filter_in_sublists P s : filter P s \in sublists s.
Proof. by elim: s => //= x r IH; rewrite mem_cat; case: (P x); rewrite ?map_f ?IH ?orbT. Qed.

Lemma sublists_subseq l s : l \in sublists s -> subseq l s.
Proof.
elim: s l => [|x r IH] l; first by rewrite inE.
rewrite mem_cat => /orP[/mapP[k /IH sub ->]|/IH/subseq_trans]; first by rewrite /= eqxx.
by apply; apply: subseq_cons.
Qed.

(* The same as [all], but evaluation stops at the first failure. *)
Fixpoint each P s := if s is x :: r then (if P x then each P r else false) else true.
Lemma eachP P s : reflect {in s, forall x, P x} (each P s).
Proof. by rewrite (_ : each P s = all P s); [apply: allP | elim: s => //= x r ->]. Qed.
End Sublists.
Arguments eachP {A P s}.

Section Lists.
Variable m : nat.
Implicit Types (l k c : seq nat) (s cs : seq (seq nat)) (A : {set 'I_m}) (F : {set {set 'I_m}}).

Definition elements := iota 0 m.
Definition is_set l := subseq l elements.
Definition set_of l := [set i : 'I_m | val i \in l].
Definition family s := [set R in map set_of s].

Lemma sum_set_of l (f : nat -> nat) : is_set l -> \sum_(i in set_of l) f i = sumn (map f l).
Proof.
move=> /(subseq_uniqP (iota_uniq 0 m)) {2}->; rewrite sumnE big_map big_filter.
by rewrite -[m in iota 0 m]subn0 big_mkord; apply: eq_bigl => i; rewrite inE.
Qed.

Lemma card_set_of l : is_set l -> #|set_of l| = size l.
Proof. by move=> ok; rewrite -sum1_card (sum_set_of (fun=> 1)) // sumnE big_map sum1_size. Qed.

Lemma set_of_eq0 l : is_set l -> (set_of l == set0) = nilp l.
Proof. by move=> ok; rewrite -cards_eq0 card_set_of. Qed.

Definition inside l k := each (fun i => i \in k) l.

Lemma set_of_subset l k : is_set l -> (set_of l \subset set_of k) = inside l k.
Proof.
move=> /mem_subseq ok; apply/subsetP/eachP=> sub i; last by rewrite !inE => /sub.
move=> il; have /[!mem_iota] /andP[_ im] := ok i il.
by move: (sub (Ordinal im)); rewrite !inE; apply.
Qed.

Lemma set_of_inj l k : is_set l -> is_set k -> set_of l = set_of k -> l = k.
Proof.
move=> okl okk /eqP; rewrite eqEsubset !set_of_subset // => /andP[/eachP lk /eachP kl].
move/(subseq_uniqP (iota_uniq 0 m)): okl => ->; move/(subseq_uniqP (iota_uniq 0 m)): okk => ->.
by apply: eq_filter => i; apply/idP/idP=> [/lk|/kl].
Qed.

Lemma set_of_filter (P : pred nat) : set_of (filter P elements) = [set i : 'I_m | P i].
Proof. by apply/setP=> i; rewrite !inE mem_filter mem_iota /= ltn_ord andbT. Qed.

Lemma set_of_elements : set_of elements = setT.
Proof. by apply/setP=> i; rewrite !inE mem_iota /= ltn_ord. Qed.

Lemma subset_listed l A : A \subset set_of l -> exists2 k, k \in sublists l & A = set_of k.
Proof.
move=> /subsetP sub; exists [seq i <- l | i \in map val (enum A)]; first exact: filter_in_sublists.
apply/setP=> i; rewrite inE mem_filter (mem_map val_inj) mem_enum.
by apply/esym/andb_idr=> /sub; rewrite inE.
Qed.

Lemma set_listed A : exists2 k, k \in sublists elements & A = set_of k.
Proof. by apply: subset_listed; rewrite set_of_elements subsetT. Qed.

Lemma familyP s A : reflect (exists2 l, l \in s & A = set_of l) (A \in family s).
Proof. by rewrite inE; apply: mapP. Qed.

Lemma subfamily_listed s F : F \subset family s -> exists2 t, t \in sublists s & F = family t.
Proof.
move=> /subsetP sub; exists [seq l <- s | set_of l \in F]; first exact: filter_in_sublists.
apply/setP=> A; rewrite inE -(filter_map set_of (mem F)) mem_filter.
by apply/esym/andb_idr=> /sub; rewrite inE.
Qed.

Lemma family_subset s t : {subset s <= t} -> family s \subset family t.
Proof. by move=> sub; apply/subsetP=> A /familyP[l /sub lt ->]; apply/familyP; exists l. Qed.

Definition is_family s := uniq s && all is_set s.

Lemma is_subfamily s t : subseq t s -> is_family s -> is_family t.
Proof.
move=> sub /andP[U /allP ok]; rewrite /is_family (subseq_uniq sub) //.
by apply/allP=> l /(mem_subseq sub)/ok.
Qed.

Lemma card_family s : is_family s -> #|family s| = size s.
Proof.
case/andP=> U /allP ok; rewrite cardsE -(size_map set_of); apply/card_uniqP.
by rewrite map_inj_in_uniq // => l k /ok okl /ok; apply: set_of_inj.
Qed.

Lemma family_filter s (P : pred {set 'I_m}) (p : pred (seq nat)) :
  {in s, forall l, P (set_of l) = p l} -> [set R in family s | P R] = family (filter p s).
Proof.
move=> /eq_in_filter <-; apply/setP=> R.
by rewrite !inE -(filter_map set_of P) mem_filter andbC.
Qed.

Definition covered (P : pred nat) s := [seq i <- elements | P (count (fun l => i \in l) s)].

Lemma covered_family (P : pred nat) s : is_family s ->
  [set e | P #|[set R in family s | e \in R]|] = set_of (covered P s).
Proof.
move=> ok; rewrite set_of_filter; apply/setP=> e; rewrite !inE -size_filter.
rewrite (@family_filter _ (fun R => e \in R) (fun l => val e \in l)) => [|l _]; last by rewrite inE.
by rewrite card_family // (is_subfamily (filter_subseq _ _)).
Qed.

(* From here on, cs lists a cycle space. *)
Variable cs : seq (seq nat).
Hypothesis cs_sets : all is_set cs.
Let M := family cs.

Definition free l := each (fun c => nilp c || ~~ inside c l) cs.

Lemma dependent_list l : dependent M (set_of l) = ~~ free l.
Proof.
apply/negb_inj; rewrite negbK; apply/exists_inPn/eachP=> [no c ccs|no _ /familyP[c ccs ->]].
  have ok := allP cs_sets c ccs; rewrite -set_of_eq0 // -set_of_subset // -implyNb.
  by rewrite implybE -negb_and no //; apply/familyP; exists c.
have ok := allP cs_sets c ccs.
by rewrite set_of_eq0 // set_of_subset // negb_and negbK no.
Qed.

Definition rank_list l := foldr maxn 0 [seq size k | k <- sublists l & free k].

Lemma rank_set_of l : is_set l -> rank M (set_of l) = rank_list l.
Proof.
move=> ok; rewrite /rank_list foldrE big_map big_filter /independent.
have okk k : k \in sublists l -> is_set k by move/sublists_subseq/subseq_trans; apply.
apply/eqP; rewrite eqn_leq; apply/andP; split.
  apply/bigmax_leqP=> I /andP[/subset_listed[k kl ->]]; rewrite /independent dependent_list negbK.
  by move=> fk; rewrite card_set_of ?okk // (big_rem k) //= fk leq_maxl.
rewrite big_seq_cond; elim/big_ind: _ => // [i j|k /andP[kl fk]]; first by rewrite geq_max => ->.
rewrite -card_set_of ?okk //; apply: leq_bigmax_cond.
rewrite /independent dependent_list fk set_of_subset ?okk // andbT.
exact/eachP/mem_subseq/sublists_subseq.
Qed.

Definition corank_list := m - rank_list elements.

Lemma corank_family : corank M = corank_list.
Proof. by rewrite /corank card_ord -set_of_elements rank_set_of //; apply: subseq_refl. Qed.

Definition circuit_list c :=
  if is_set c && ~~ free c then each (fun k => (k == c) || free k) (sublists c) else false.

Lemma circuit_set_of c : circuit_list c -> circuit M (set_of c).
Proof.
rewrite /circuit_list; case: andP => // -[_ dep] /eachP least.
apply/minsetP; split=> [|B + /subset_listed[k /least + E]]; first by rewrite dependent_list.
by rewrite E dependent_list => /negbTE->; rewrite orbF => /eqP->.
Qed.

Lemma connected_family circuits : all circuit_list circuits ->
  allrel (fun e f => has (fun c => (e \in c) && (f \in c)) circuits) elements elements ->
  connected M.
Proof.
move=> /allP circ /allrelP both e f _ _.
have listed (i : 'I_m) : val i \in elements by rewrite mem_iota /= ltn_ord.
have /hasP[c /circ/circuit_set_of cC ef] := both _ _ (listed e) (listed f).
by exists (set_of c); rewrite cC !inE.
Qed.

Definition three_connected_list :=
  let separates (k : nat) l l' :=
    [&& k <= size l, k <= size l' & rank_list l + rank_list l' < rank_list elements + k] in
  all (fun l => let l' := [seq i <- elements | i \notin l] in
                ~~ separates 1 l l' && ~~ separates 2 l l') (sublists elements).

Lemma three_connected_family : three_connected_list -> three_connected M.
Proof.
move=> /allP ok X; have [l ll ->] := set_listed X; apply/andP; rewrite /separation.
have -> : ~: set_of l = set_of [seq i <- elements | i \notin l].
  by rewrite set_of_filter; apply/setP=> i; rewrite !inE.
rewrite -set_of_elements !rank_set_of ?card_set_of; first exact: ok.
all: by rewrite /is_set ?filter_subseq ?subseq_refl // sublists_subseq.
Qed.

Definition burns s := each (fun t => nilp t || ~~ free (covered (pred1 1) t)) (sublists s).

Lemma burnsP s : is_family s ->
  reflect (forall t : {set {set 'I_m}},
    t \subset family s -> t != set0 -> dependent M (unique_union t))
          (burns s).
Proof.
move=> ok; have E t : t \in sublists s -> nilp t || ~~ free (covered (pred1 1) t)
    = (family t != set0) ==> dependent M (unique_union (family t)).
  move=> /sublists_subseq/is_subfamily/(_ ok) okt.
  rewrite -dependent_list -covered_family // implyNb -cards_eq0 card_family //.
apply: (iffP eachP) => [dep _ /subfamily_listed[t ts ->]|dep t ts].
  by apply/implyP; rewrite -E ?dep.
by rewrite E //; apply/implyP/dep/family_subset/mem_subseq/sublists_subseq.
Qed.

(* All the systems whose rows are among the candidates. *)
Definition systems_among candidates :=
  let g := corank_list in [seq s <- sublists candidates | if size s == g then burns s else false].

Lemma system_listed candidates F : is_family candidates -> system M F ->
  F \subset family candidates -> exists2 s, s \in systems_among candidates & F = family s.
Proof.
move=> ok [+ _ +] /subfamily_listed[s sc E]; have oks := is_subfamily (sublists_subseq sc) ok.
rewrite E card_family // corank_family => g /(burnsP oks) dep.
by exists s; rewrite // mem_filter g eqxx dep.
Qed.

Definition system_list s := [&& is_family s, size s == corank_list, all circuit_list s & burns s].

Lemma system_family s : system_list s -> system M (family s).
Proof.
case/and4P=> ok /eqP g /allP circ /(burnsP ok) dep; split=> //.
  by rewrite card_family // corank_family.
move=> _ /familyP[c /circ/circuit_set_of cC ->]; rewrite /is_cycle eqEsubset.
by rewrite (bigcup_sup (set_of c)) ?cC ?subxx //; apply/bigcupsP=> C /andP[].
Qed.

Definition basis_list s :=
  [&& is_family s, all (mem cs) s, all (fun c => has (fun t => covered odd t == c) (sublists s)) cs
    & allrel (fun t u => (covered odd t == covered odd u) ==> (t == u)) (sublists s) (sublists s)].

Lemma basis_family s : basis_list s -> cycle_basis M (family s).
Proof.
case/and4P=> ok /allP/family_subset sub /allP span /allrelP once; split=> // _ /familyP[c + ->].
have E t : t \in sublists s -> sum_of (family t) = set_of (covered odd t).
  by move=> /sublists_subseq/is_subfamily/(_ ok); apply: covered_family.
case/span/hasP=> t ts /eqP<-; exists (family t); split.
  by rewrite E //; split=> //; apply/family_subset/mem_subseq/sublists_subseq.
move=> _ [/subfamily_listed[u us ->]]; rewrite E // => /set_of_inj same.
by move: (once t u ts us); rewrite same ?eqxx => [/eqP->||] //; apply: filter_subseq.
Qed.

End Lists.
