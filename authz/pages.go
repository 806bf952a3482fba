package authz

// pageTree is a website's pages and their rules.
type pageTree struct{}

func (p *Policy) addPages() error {
	for _, website := range p.websites {
		website.pages = pageTree{}
	}
	return nil
}
