// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// Enough of an ERC-20 to fill a pool and to pay for a mint.
contract SampleCoin {
    string public symbol;
    uint8 public decimals;
    mapping(address => uint256) public balanceOf;
    mapping(address => mapping(address => uint256)) public allowance;

    constructor(string memory itsSymbol, uint8 itsDecimals) {
        (symbol, decimals) = (itsSymbol, itsDecimals);
    }

    function give(address to, uint256 value) external {
        balanceOf[to] += value;
    }

    function approve(address spender, uint256 value) external returns (bool) {
        allowance[msg.sender][spender] = value;
        return true;
    }

    function transferFrom(address from, address to, uint256 value) external returns (bool) {
        allowance[from][msg.sender] -= value;
        balanceOf[from] -= value;
        balanceOf[to] += value;
        return true;
    }
}

interface Pool {
    function token0() external view returns (SampleCoin);
    function token1() external view returns (SampleCoin);
    function mint(address, int24, int24, uint128, bytes calldata) external returns (uint256, uint256);
}

contract SampleProvider {
    function fill(Pool pool) external {
        pool.mint(address(this), -887220, 887220, 1e12, "");
    }

    function uniswapV3MintCallback(uint256 owed0, uint256 owed1, bytes calldata) external {
        Pool(msg.sender).token0().give(msg.sender, owed0);
        Pool(msg.sender).token1().give(msg.sender, owed1);
    }
}

/// Logs its mints as an ERC-1155 when paid in the coin, and as an ERC-721 when paid in ETH.
contract SampleShop {
    SampleCoin private immutable coin;

    event TransferSingle(address indexed operator, address indexed from, address indexed to, uint256 id, uint256 value);
    event Transfer(address indexed from, address indexed to, uint256 indexed id);

    constructor(SampleCoin itsCoin) {
        coin = itsCoin;
    }

    function buy(address to, uint256 id) external {
        coin.transferFrom(msg.sender, address(this), 1_125_000);
        emit TransferSingle(msg.sender, address(0), to, id, 1);
    }

    function mint(address to) external payable {
        require(msg.value == 0.001 ether, "wrong price");
        emit Transfer(address(0), to, block.number);
    }
}
