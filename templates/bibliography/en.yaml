# The wording of a source in English (ДСТУ 8302:2015). `{}` marks the value; `~` is a no-break space.
words:
  and_others: "{} et~al."
  edited_by: ed.~by {}
  translated_by: trans.~by {}
  edition: "{}~ed."
  volume: Vol.~{}
  number: No.~{}
  pages: P.~{}
  page_total: "{}~p."
  article: Art.~{}
  in_force: "[Effective from {}]"
  official: ""
  patent: pat.~{}
  patent_class: IPC {}
  filed: filed~{}
  published: publ.~{}
  bulletin: Bull.~No.~{}
  dated: of {}
  event_year: "{}"
  dissertation: "{} thesis"
  accessed: "(accessed: {})"
# What the `type` field may name, as biblatex does.
types:
  phdthesis: PhD thesis
  candthesis: Cand. Sc. thesis
  mathesis: master’s thesis
  techreport: technical report
  resreport: research report
months: [Jan., Feb., Mar., Apr., May, June, July, Aug., Sept., Oct., Nov., Dec.]
# The ending of an ordinal number, by its last two digits, else by its last digit.
ordinals: {1: st, 2: nd, 3: rd, 11: th, 12: th, 13: th, other: th}
