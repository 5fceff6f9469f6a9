# Thousands of trees, and the best shortcuts.

## sampling-trees

sampling-trees = Draw many more trees
    .source = Genova and Williamson
# In the picture.
sampling-trees-axis = cost of a sample’s path, as a multiple of the LP bound
sampling-trees-lp = LP bound
sampling-trees-best-sample = best sample
sampling-trees-best-of-many = best of many
sampling-trees-variety =
    The proof uses only that each edge is drawn with chance $x*$. Many ways of drawing trees do that. The one
    of [?entropy|maximum entropy] has the most variety. With such trees, Karlin, Klein and Oveis Gharan broke 3/2 for
    round trips.
sampling-trees-outcome =
    { $samples ->
        [one] Here is the path of [tree|1 sample], which costs { $best }.
       *[other] Here are the paths of [tree|{ $samples } samples]. The best costs { $best }.
    }
    { $trees ->
        [one] The 1 tree of the decomposition gives { $known }.
       *[other] The best of the { $trees } trees of the decomposition gives { $known }.
    }
    The samples also get better shortcuts, so a gain need not come from their trees.
sampling-trees-again = Draw them again

## sampling-shortcuts

sampling-shortcuts = Choose the best shortcuts
    .source = Genova and Williamson
sampling-shortcuts-visits =
    The walkthrough kept the first visit to each point. Any one visit would do, so each sample keeps those that make
    its path shortest.
sampling-shortcuts-outcome =
    { $is_sample ->
        [yes] The best sample’s [tree|tree] and [join|join] cost { $walk }.
       *[no] No sample beats the best of many, so that stays the answer, with its first visits. Its [tree|tree] and
            its [join|join] cost { $walk }.
    }
    Its [path|path] costs { $cost }, which is { $excess } above the LP bound.
