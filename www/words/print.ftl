# Slides and handouts. Any text in any file can choose other words for paper by `$print`.

## Words that other texts include

your =
    { $print ->
        [yes] this
       *[no] your
    }
path-tab =
    { $print ->
        [yes] path problem
       *[no] Path tab
    }

## The title

# For a lesson without a title, and for all steps of the Path tab.
print-title = The s-t path TSP, step by step
print-title-prizes = The s-t path TSP with prizes, step by step
print-title-graph = The s-t path TSP on graphs, step by step
print-credit =
    After [b|Improving Christofides’ Algorithm for the s-t Path TSP], by Hyung-Chan An, Robert Kleinberg and David B.
    Shmoys, here called the paper. Made with goldenpath.

## Under a picture

# $name is the title of an example, or the name of the user's instance.
print-instance =
    { $named ->
        [yes] On “{ $name }”, with { $count } points
       *[no] On an instance of { $count } points
    }

# In a handout. $caption may be empty.
print-figure = [b|Figure { $number }.] { $caption }

## The end of a handout

print-terms = Terms and symbols
