% An engineering explanatory note, spaced as Word spaces it. Needs XeLaTeX.
\NeedsTeXFormat{LaTeX2e}[2021/06/01]
\ProvidesClass{notegen}
\LoadClass{article}
\RequirePackage{iftex}
\RequireXeTeX
\RequirePackage{amsmath,array,longtable,keyval}
\RequirePackage[nosetpagesize]{graphicx}
\RequirePackage[math-style=ISO,bold-style=ISO]{unicode-math}
\RequirePackage[unicode,hidelinks,linktoc=all,setpagesize=false,hypertexnames=false,
  hyperfootnotes=false,bookmarksdepth=4,pdfcreator=notegen]{hyperref}
\RequirePackage{bookmark}

<% for part in ("fonts", "paragraphs", "sheets", "headings", "lists", "equations", "captions", "footnotes", "tables") %>
<% include "class/" ~ part ~ ".tex" %>

<% endfor %>
\endinput
